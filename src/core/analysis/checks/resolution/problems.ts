import type { FailureReason, PomFault } from '../../../maven';

/** A module that the cluster has in another version than a package wants. */
export interface IShadowedModule {
  readonly artifact: string;
  readonly wanted: string;
  readonly shipped: string;
  /** Whether such a difference often breaks. */
  readonly risky?: boolean;
}

/** What resolving the packages can show. Modules are full coordinates. */
export type ResolutionProblem =
  // The request
  | { type: 'malformed-package' }
  | { type: 'malformed-exclusion' }
  | { type: 'space-in-package' }
  | { type: 'classifier-requested'; classifier: string }
  | { type: 'package-excluded'; pattern: string }
  | { type: 'package-left-out' }
  | { type: 'package-repeated'; other: string; loadsNeither: boolean }
  // Modules that can't be had
  | { type: 'module-missing'; modules: readonly string[]; certain: boolean }
  | { type: 'parent-missing'; module: string; parent: string; certain: boolean }
  | { type: 'jar-missing'; module: string; file: string; repository: string }
  | { type: 'module-misnamed'; module: string }
  | { type: 'pom-unreadable'; pom: string; reason: PomFault }
  | { type: 'ivy-crashes'; module: string }
  | { type: 'spark-packages-moved'; module: string; spark: string }
  // What could not be checked
  | {
      type: 'repository-unchecked';
      repository: string;
      reason: FailureReason;
      modules: readonly string[];
    }
  | {
      type: 'resolution-limit';
      limit: 'modules' | 'pomBytes' | 'parentDepth';
      at: number;
      module: string;
    }
  // The class path
  | { type: 'classifier-dropped'; modules: readonly string[]; spark: string }
  | { type: 'plain-jar-lost'; modules: readonly string[] }
  | { type: 'version-loses'; winner: string; wantedBy: string }
  | { type: 'mixed-family'; family: string; oldest: string; newest: string }
  | { type: 'shadowed'; modules: readonly IShadowedModule[] }
  | { type: 'scala-reflect'; version: string }
  | {
      type: 'slow-download';
      jars: number;
      bytes: number;
      seconds: number;
      timeout: number;
      assumed: { bytesPerSecond: number; secondsPerModule: number };
    };

declare module '../../../model/findings/finding' {
  interface IProblems {
    resolution: ResolutionProblem;
  }
}
