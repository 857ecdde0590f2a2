import type { IModule } from '../../../model';
import { BUILT_IN_MODULES } from '../../../platform';

/** A one-word name, such as `ivy` or `opencsv`, can hide its group or suggest a wrong one. */
const ONE_WORD = /^[^-_\d]*$/;
const ONE_WORD_MODULES = BUILT_IN_MODULES.filter(({ artifact }) =>
  ONE_WORD.test(artifact)
);

/** The cluster's jars, known only by their file names. */
export class BuiltInJars {
  constructor(names: readonly string[]) {
    for (const name of names) {
      // In `log4j-1.2-api-2.20.0.jar`, the version starts at the last candidate.
      const dash = [...name.matchAll(/-(?=\d+\.\d|\d+\.jar$)/g)].at(-1)?.index;
      if (dash !== undefined) {
        const version = name.slice(dash + 1).replace(/\.jar$/, '');
        const artifact = name.slice(0, dash);
        this._versions.set(artifact, [
          ...(this._versions.get(artifact) ?? []),
          version
        ]);
      }
    }
  }

  /** The versions of a module that the cluster ships, with any classifier. */
  versionsOf({ group, artifact }: IModule): readonly string[] {
    // A file's name has no group, and many groups have a `core` or `annotations`.
    const known = ONE_WORD_MODULES.filter(each => each.artifact === artifact);
    const distinctive =
      known.length > 0
        ? known.some(each => each.group === group)
        : !ONE_WORD.test(artifact) ||
          (group.includes(artifact.toLowerCase()) && artifact.length > 3);
    return distinctive ? this.versionsNamed(artifact) : [];
  }

  /** The versions of whatever the cluster ships under this name, of any group. */
  versionsNamed(artifact: string): readonly string[] {
    return this._versions.get(artifact) ?? [];
  }

  private readonly _versions = new Map<string, string[]>();
}
