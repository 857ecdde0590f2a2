import type { IFailureCause } from '../cause';
import type { FailureContext } from '../context';
import type { ILogEntry } from '../log';

/** One form of line, and the reasoning that leads from it to causes. */
export interface ILogRule {
  /** It starts with fixed text, or a long line takes quadratic time. */
  readonly pattern: RegExp;
  /** Takes the pattern's groups. Null leaves the line to the later rules. */
  readonly explain: (
    groups: readonly string[],
    entry: ILogEntry,
    context: FailureContext
  ) => IFailureCause[] | null;
}

/** Gives the functions of a list of rules their types. */
export function defineRules(rules: readonly ILogRule[]): readonly ILogRule[] {
  return rules;
}
