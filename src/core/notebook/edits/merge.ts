import type { ISpec } from '../../model';
import { libraryKey } from '../../platform';

/** All that two specs ask for. Where they disagree, the later one counts. */
export function mergeSpecs(earlier: ISpec, later: ISpec): ISpec {
  const named = new Set(later.packages.map(libraryKey));
  return {
    force: later.force,
    packages: [
      ...earlier.packages.filter(item => !named.has(libraryKey(item))),
      ...later.packages
    ],
    jars: [...new Set([...earlier.jars, ...later.jars])],
    pyFiles: [...new Set([...earlier.pyFiles, ...later.pyFiles])],
    conf: { ...earlier.conf, ...later.conf },
    session: { ...earlier.session, ...later.session }
  };
}
