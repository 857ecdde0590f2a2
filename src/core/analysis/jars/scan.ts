import type { IKnownJar } from './contents';
import type { IJarContext } from './context';
import { listJars, type IResolvedFiles } from './listed';

/** What the notebook's archives hold. One that can't be read is left out. */
export async function scanJars(
  resolved: IResolvedFiles,
  { library }: IJarContext
): Promise<IKnownJar[]> {
  const known = await Promise.all(
    listJars(resolved).map(jar =>
      library.contents(jar.address).then(
        contents => [{ ...jar, ...contents }],
        () => []
      )
    )
  );
  return known.flat();
}
