import { isMethod, PROTECTED, PUBLIC, type IClass } from '../classes/class';
import type { IZipOptions } from '../zip/fault';
import type { Causes } from './causes';
import { nothingWanted, type Classes } from './classes';
import type { Jars } from './jars';
import { faultOf } from './loaded';
import type { MountedJar } from './mounted-jar';
import { findMember } from './resolving';

const BATCH = 1000;

/**
 * A jar ahead of Spark's own replaces classes for Spark too. To read all of
 * Spark's code would take long, so this finds what the replacement takes away.
 */
export async function findLostMembers(
  jar: MountedJar,
  world: { jars: Jars; classes: Classes; causes: Causes },
  options: IZipOptions
): Promise<void> {
  const { jars, classes, causes } = world;
  for (const [hidden, names] of hiddenBy(jar, jars)) {
    const compare = (name: string, old: IClass | undefined) => {
      const now = classes.find(name, 'spark');
      if (!old || !(old.access & PUBLIC) || typeof now === 'string') {
        return;
      }
      for (const [key, access] of now.whole ? (old.members ?? []) : []) {
        if (access & (PUBLIC | PROTECTED) && !findMember(now, key)) {
          const kind = isMethod(key) ? 'missing-method' : 'missing-field';
          causes.addLoss(faultOf(kind, now, now, key), jar, hidden);
        }
      }
    };
    for (let start = 0; start < names.length; start += BATCH) {
      const batch = names.slice(start, start + BATCH);
      classes.trim();
      await classes.load({ ...nothingWanted(), spark: new Set(batch) });
      await hidden
        .read(batch, compare, options)
        .catch((error: unknown) => jars.noteFailure(hidden.place, error));
    }
  }
}

function hiddenBy(jar: MountedJar, jars: Jars): Map<MountedJar, string[]> {
  const hidden = new Map<MountedJar, string[]>();
  for (const name of jar.packages().flatMap(each => jar.classesIn(each))) {
    const holders = jars.withClass(name, 'spark');
    const builtIn = holders.find(({ isCluster }) => isCluster);
    if (holders[0] === jar && builtIn && !hidden.get(builtIn)?.push(name)) {
      hidden.set(builtIn, [name]);
    }
  }
  return hidden;
}
