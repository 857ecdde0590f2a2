import type { IScope } from '../../../../platform/catalogue/library';

/**
 * The names by which code asks for a library of the catalogue, which has its
 * releases and its source. The scope tells which builds answer to them.
 */
export interface IProvider extends IScope {
  readonly library: string;
  /** Its own Java packages or classes. The longest match of all providers wins. */
  readonly classes?: readonly string[];
  /** The Java packages of its dependencies, which its bare jar lacks. */
  readonly needs?: readonly string[];
  /** Short names for `format`, in lower case. */
  readonly dataSources?: readonly string[];
  readonly jdbc?: { readonly protocol: string; readonly driver: string };
  readonly schemes?: readonly string[];
  /** The Python modules that call it. */
  readonly python?: readonly string[];
  /** The modules, as `group:artifact`, whose jar holds that Python code. */
  readonly pythonInJar?: RegExp;
}

export const EVERY_BUILD = /^/;
