import {
  LIST_SETTINGS,
  SESSION_KEYS,
  sessionText,
  type ISpec
} from '../../model';
import { LIVY_KEYS } from '../../notebook';
import { noteOn, type Exporter, type IExport } from './export';

const KINDS: ReadonlyMap<string | null, string> = new Map([
  ['pysparkkernel', 'pyspark'],
  ['pyspark3kernel', 'pyspark'],
  ['synapse_pyspark', 'pyspark'],
  ['sparkkernel', 'spark'],
  ['sparkrkernel', 'sparkr']
]);

/** The body of `POST /sessions`. From Livy 0.5 on, it needs no `kind`. */
export const livySession: Exporter = (spec, kernel) =>
  bodyOf(spec, LIVY_KEYS, KINDS.get(kernel));

/** The body of `POST /batches`, but for the application. */
export const livyBatch: Exporter = spec => {
  const { text, notes } = bodyOf(spec, SESSION_KEYS);
  return { text, notes: [{ type: 'needs-application' }, ...notes] };
};

/** Livy refuses a whole request for one key that it doesn't know. */
function bodyOf(
  { packages, jars, pyFiles, conf, session }: ISpec,
  known: ReadonlyMap<string, unknown>,
  kind?: string
): IExport {
  const fits = ([key, value]: [string, unknown]): boolean =>
    known.has(key) && sessionText(value) !== null;
  const entries = Object.entries(session);
  const settings = {
    ...(packages.length > 0 && { [LIST_SETTINGS.packages]: packages.join() }),
    ...conf
  };
  const body = {
    kind,
    ...(jars.length > 0 && { jars }),
    ...(pyFiles.length > 0 && { pyFiles }),
    ...Object.fromEntries(entries.filter(fits)),
    ...(Object.keys(settings).length > 0 && { conf: settings })
  };
  const lost = entries.filter(entry => !fits(entry)).map(([key]) => key);
  return {
    text: JSON.stringify(body, null, 2),
    notes: noteOn('not-carried', lost)
  };
}
