import type { Platform } from '../cluster/profile';
import type { IBuiltFor } from '../compatibility/naming';
import type { VersionRange } from '../compatibility/range';

/** `certain` misfits will fail. `likely` ones are unsupported, but may work. */
export type Certainty = 'certain' | 'likely';

/** Which builds of a library something holds for. Empty, it holds for all. */
export interface IScope {
  /** Tested against `group:artifact`. */
  readonly module?: RegExp;
  /** The library's own versions, without any mark of Spark or Scala. */
  readonly versions?: VersionRange;
  /** Tested against the whole version, marks included. */
  readonly build?: RegExp;
}

/** What some builds need of a cluster. It overrides what their names say. */
export interface IBuildRule extends IScope, IBuiltFor {
  /** Overrides the library's `strict`. */
  readonly certainty?: Certainty;
}

/** A Spark setting that a library needs. Repositories and exclusions are too. */
export interface ISetting extends IScope {
  readonly key: string;
  /** `{scala}` stands for the build's Scala version. */
  readonly value: string;
  /** Without a required setting, the library's main use fails. */
  readonly need: 'required' | 'advised';
  /** Whether the value is one item of a comma-separated list. */
  readonly list: boolean;
  /** The Spark versions that need it, where not all do. */
  readonly onSpark?: readonly VersionRange[];
}

/**
 * A break that stops one feature. A run must have shown that the feature
 * fails, and that everyday use works.
 */
export interface ILimitation extends IScope {
  /** In a user's words, as the subject of "does not work". */
  readonly feature: string;
  readonly onSpark: VersionRange;
  /** The methods that break, as a finding's details name them. */
  readonly callers: readonly string[];
  /** The class that they refer to. */
  readonly target: string;
}

/** One library, under all the names that it was ever published by. */
export interface ILibrary {
  readonly name: string;
  readonly description: string;
  /** What people search it by. It is the usual choice for the first one. */
  readonly keywords: readonly string[];
  /** Where its releases and their requirements are documented. All of ours have one. */
  readonly source?: string;
  /**
   * Published coordinates, current names before former ones. `{a,b}` stands
   * for each of `a` and `b`. A notebook needs one of them: adding it replaces
   * any other.
   */
  readonly releases: readonly string[];
  /**
   * Former names of which no build is listed, as `group:artifact` without any
   * mark of Scala or Spark. Adding the library replaces them too.
   */
  readonly formerNames?: readonly string[];
  /**
   * Other modules of it, as `group:artifact`, which the rules and settings hold
   * for too. They are recognised, but none of their builds is listed.
   */
  readonly aliases?: readonly string[];
  /** All that match a build apply; the first names what it was built for. */
  readonly rules?: readonly IBuildRule[];
  /** Whether it uses Spark's internals, and so fails on any other Spark. */
  readonly strict?: boolean;
  readonly settings?: readonly ISetting[];
  readonly limitations?: readonly ILimitation[];
  /** The Spark versions that do its job themselves. */
  readonly builtIntoSpark?: VersionRange;
  /** The platforms whose clusters all have it. */
  readonly shippedBy?: readonly Platform[];
}
