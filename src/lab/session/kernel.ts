import type { Kernel } from '@jupyterlab/services';
import * as z from 'zod/mini';
// These paths go through `src`, since tsc does not copy the files to `lib`.
import maskingSource from '../../../jupyterlab_spark_deps/masking.py';
import secrets from '../../../jupyterlab_spark_deps/secrets.json';
import type { ISpec } from '../../core/model/spec/spec';
import { driverQuestion } from '../../core/notebook/session/questions';
import {
  parseKernelReport,
  type IKernelReport
} from '../../core/notebook/session/report';
import hidingSource from '../../../src/lab/session/remote/hiding.py';
import hooksSource from '../../../src/lab/session/remote/hooks.py';
import kernelSource from '../../../src/lab/session/remote/kernel.py';
import testSessionSource from '../../../src/lab/session/remote/test-session.py';
import { driverStatements } from './statements';

const SOURCES = [maskingSource, hidingSource, hooksSource, kernelSource];

/** Sparkmagic's own magic. It needs a body, if only a space. */
export const START_SESSION = '%%_do_not_call_start_session\n ';

export interface IAskOptions {
  /** Whether a new session is asked about its cluster and its libraries. */
  readonly askCluster: boolean;
  /** Called when the kernel is done with all that was queued before. */
  readonly onTurn?: () => void;
}

/** Reads the session's state. Gives null where sparkmagic is not loaded. */
export async function askKernel(
  kernel: Kernel.IKernelConnection,
  { askCluster, onTurn }: IAskOptions
): Promise<IKernelReport | null> {
  const read = async (statements: object): Promise<IKernelReport | null> =>
    parseKernelReport(await call(kernel, 'report', [statements], onTurn));
  const report = await read({});
  const session = report?.session;
  // The statement depends on what the session was started with.
  return askCluster && session?.state === 'idle' && !session.wasAsked
    ? read({ [session.id]: driverStatements(driverQuestion([session.spec])) })
    : report;
}

/** Lets a kernel that is stuck after a failed start try again. */
export async function forgetFailure(
  kernel: Kernel.IKernelConnection
): Promise<void> {
  await call(kernel, 'forget_failure', []);
}

/** Drops what an earlier cell stored. The config file's settings are left. */
export async function forgetSettings(
  kernel: Kernel.IKernelConnection
): Promise<void> {
  await call(kernel, 'forget_settings', []);
}

/** Rejects where Livy keeps the session. */
export async function endSession(
  kernel: Kernel.IKernelConnection
): Promise<void> {
  await call(kernel, 'end_session', []);
}

/** Sends the request at once, so that the hooks are there for the next cell. */
export async function installHooks(
  kernel: Kernel.IKernelConnection
): Promise<void> {
  await call(kernel, 'install_hooks', []);
}

/** The keys and masked dependencies whose secrets a cell, or the lack of one, changes. */
export async function compareSecrets(
  kernel: Kernel.IKernelConnection,
  spec: ISpec | null
): Promise<string[]> {
  const request = spec && {
    ...spec.session,
    conf: spec.conf,
    jars: [...spec.packages, ...spec.jars],
    pyFiles: spec.pyFiles
  };
  const names = await call(kernel, 'changed_secrets', [request]);
  return z.array(z.string()).parse(names);
}

/** The end of Livy's log of the session, without secrets. Null where there is none. */
export async function readLivyLog(
  kernel: Kernel.IKernelConnection
): Promise<string | null> {
  const log = await call(kernel, 'read_log', []).catch(() => null);
  return typeof log === 'string' ? log : null;
}

/** Calls a function of the kernel's scripts in `remote/`, with JSON's values. */
export async function call(
  kernel: Kernel.IKernelConnection,
  name: string,
  values: readonly unknown[],
  onTurn?: () => void
): Promise<unknown> {
  const sources = name.endsWith('_trial')
    ? [...SOURCES, testSessionSource]
    : SOURCES;
  // A JSON string is also a Python string.
  const load = sources.map(source => `exec(${JSON.stringify(source)}, scope)`);
  const result = `{"result": scope["${name}"](*${asPython(values)})}`;
  const expression =
    `(lambda scope: ${load.join(' or ')} or ` +
    `__import__("IPython.display").display.JSON(${result}))` +
    `(${asPython({ DEFINITION: secrets })})`;
  const future = kernel.requestExecute({
    // Any code at all, even a silent `pass`, would start a session.
    code: '',
    silent: true,
    store_history: false,
    stop_on_error: false,
    user_expressions: { answer: expression }
  });
  future.onIOPub = message => {
    if (
      'execution_state' in message.content &&
      message.content.execution_state === 'busy'
    ) {
      onTurn?.();
    }
  };
  const { content } = await future.done;
  const answer =
    content.status === 'ok'
      ? (content.user_expressions.answer as IAnswer | undefined)
      : undefined;
  const json = answer?.data?.['application/json'];
  if (!json) {
    throw new Error(
      answer?.evalue ?? `The kernel's reply was "${content.status}".`
    );
  }
  return json.result;
}

function asPython(value: unknown): string {
  return `__import__("json").loads(${JSON.stringify(JSON.stringify(value))})`;
}

interface IAnswer {
  readonly data?: {
    readonly 'application/json'?: { readonly result: unknown };
  };
  readonly evalue?: string;
}
