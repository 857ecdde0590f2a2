import { dotted, packageOf, slashed } from '../classes/names';
import type { IClassPath } from './class-path';
import type { Jars } from './jars';
import type { MountedJar } from './mounted-jar';
import { moved, respelled } from './near-names';
import type { IAbsentClass } from './report';
import { instantiatedClasses } from './roots';

/** The classes that settings tell Spark to make, and that no jar holds. */
export async function absentClasses(
  { settings = {}, exact }: IClassPath,
  jars: Jars
): Promise<IAbsentClass[]> {
  const absent: IAbsentClass[] = [];
  for (const { key, className } of instantiatedClasses(settings)) {
    const absence = await absenceOf(slashed(className), jars);
    if (absence) {
      const { allSeen, meant } = absence;
      absent.push({
        key,
        className,
        certain: allSeen && exact,
        ...(meant && { meant: dotted(meant) })
      });
    }
  }
  return absent;
}

async function absenceOf(
  name: string,
  jars: Jars
): Promise<{ allSeen: boolean; meant?: string } | undefined> {
  const folder = packageOf(name);
  const isHeld = (): boolean => jars.withClass(name, 'user').length > 0;
  // An unseen jar may well hold it, unless it looks like a typo of one of the notebook's own.
  const isExcused = (): boolean =>
    jars.mayBeUnseen(folder) && !respelled(name, classesOf(jars.added));
  if (isHeld() || isExcused()) {
    return undefined;
  }
  await jars.openFor([folder]);
  if (isHeld() || isExcused()) {
    return undefined;
  }
  const classes = classesOf([...jars.added, ...jarsAround(folder, jars)]);
  return {
    allSeen: !jars.mayBeUnseen(folder),
    meant: respelled(name, classes) ?? moved(name, classes)
  };
}

/** Those with classes in the package, or in one that it lies in. */
function jarsAround(folder: string, jars: Jars): MountedJar[] {
  return folder
    ? [
        ...jars.withPackage(folder, 'user'),
        ...jarsAround(packageOf(folder), jars)
      ]
    : [];
}

function classesOf(jars: readonly MountedJar[]): string[] {
  return [...new Set(jars)].flatMap(jar =>
    jar.packages().flatMap(folder => jar.classesIn(folder))
  );
}
