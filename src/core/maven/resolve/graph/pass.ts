import type { IIvyDependency } from '../pom/descriptor';

/**
 * Ivy goes over a module once for each "configuration" that is asked of it:
 * `master` for its own jar, `compile` and `runtime` for its dependencies, and
 * `default` for all three.
 */
export type Pass = 'master' | 'default' | 'runtime' | 'compile';

export const PASSES: readonly Pass[] = [
  'master',
  'default',
  'runtime',
  'compile'
];

/** The passes that each one starts with. */
export const INCLUDED_PASSES: Readonly<Record<Pass, readonly Pass[]>> = {
  master: [],
  default: ['runtime', 'master'],
  runtime: ['compile'],
  compile: []
};

/**
 * A call for a pass. Ivy spells a dependency's calls with a fallback, shown as
 * `*`, and counts each as unanswered until it meets that same spelling.
 */
export type Call = Pass | `${Pass}*`;

/** In the order in which Ivy answers them when several are due. */
export const CALLS: readonly Call[] = [
  'master*',
  'default',
  'default*',
  'compile',
  'runtime*',
  'runtime',
  'compile*',
  'master'
];

const PASS_OF_CALL = new Map(CALLS.map(call => [call, call.replace('*', '')]));

export function passOf(call: Call): Pass {
  return PASS_OF_CALL.get(call) as Pass;
}

const NO_CALLS: readonly Call[] = [];
const ON_RUNTIME_DEPENDENCY: readonly Call[] = [
  'master*',
  'runtime*',
  'compile*'
];
const ON_COMPILE_DEPENDENCY: Readonly<Record<Pass, readonly Call[]>> = {
  master: NO_CALLS,
  default: NO_CALLS,
  runtime: ['runtime*'],
  compile: ['master*', 'compile*']
};

/** What one pass over a module asks of one of its dependencies. */
export function callsOn(
  { origin, scopes }: IIvyDependency,
  pass: Pass
): readonly Call[] {
  if (origin !== 'declared') {
    return [origin === 'listed' ? 'default*' : pass];
  }
  if (pass === 'runtime' && scopes.includes('runtime')) {
    return ON_RUNTIME_DEPENDENCY;
  }
  return scopes.includes('compile') ? ON_COMPILE_DEPENDENCY[pass] : NO_CALLS;
}
