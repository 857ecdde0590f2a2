import type { ICoordinate } from '../../model';
import { readJarName } from '../../platform';
import type { IJarIndex } from './jar-index';

/**
 * What a jar is, by the Maven module or the manifest inside it. The group is
 * empty if only the manifest tells.
 */
export function identifyJar(
  fileName: string,
  { modules, packages, title, titleVersion }: IJarIndex
): ICoordinate | undefined {
  const named = modules
    .filter(({ artifact }) => fileName.includes(artifact))
    .sort((a, b) => b.artifact.length - a.artifact.length);
  // A fat jar built without Maven holds only the modules that it bundles.
  const [only] = modules.length === 1 ? modules : [];
  const folder = only?.group.split('.', 2).join('/');
  const isWhole = folder && packages.every(p => p.name.startsWith(folder));
  return (
    named[0] ??
    (isWhole ? only : undefined) ??
    (title && titleVersion && !readJarName(fileName)?.version
      ? { group: '', artifact: title, version: titleVersion }
      : undefined)
  );
}
