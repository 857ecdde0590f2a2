/** What the admin's policy denies. `reason` is in the admin's own words. */
export type PolicyProblem =
  | { type: 'denied-library'; reason: string }
  /** Coordinates that a package brings, or files that a glob matches. */
  | { type: 'denied-contents'; names: readonly string[]; reason: string }
  | { type: 'denied-location'; reason: string }
  | { type: 'denied-repository'; url: string; reason: string }
  /** What may be denied, and could not be judged. */
  | { type: 'policy-unchecked'; subjects: readonly string[] };

declare module '../../model/findings/finding' {
  interface IProblems {
    policy: PolicyProblem;
  }
}
