import type { IFailure, INameHazard } from '../../../platform';

/** What can be wrong with a file in storage. */
export type LocationProblem =
  /** `onJupyterDisk`: only Jupyter's disk was seen, which may not be the cluster's. */
  | { type: 'file-missing'; onJupyterDisk: boolean }
  | { type: 'glob-matches-nothing'; onJupyterDisk: boolean }
  | { type: 'folder-listed' }
  | { type: 'storage-unchecked'; failure: IFailure }
  | { type: 'secure-transfer'; scheme: string; required: boolean }
  | { type: 'adl-retired' }
  | { type: 's3-scheme'; scheme: string; wanted: 's3' | 's3a' }
  | { type: 'glob-braces' }
  | { type: 'glob-wildcard' }
  | { type: 'glob-not-expanded'; scheme: string }
  | { type: 'alias-ambiguous'; count: number }
  | { type: 'file-name'; name: string; hazard: INameHazard }
  | { type: 'same-file-name'; name: string; first: string };

declare module '../../../model/findings/finding' {
  interface IProblems {
    location: LocationProblem;
  }
}
