import type { ICoordinate } from '../../../model';
import type { IEdition } from '../edition';
import type { IDescriptor } from './descriptor';
import { interpret, type ILocatedPom, type PomLoader } from './interpret';
import type { IPom } from './pom';

interface ILoad {
  readonly asked: readonly ICoordinate[];
  readonly given: IDescriptor[];
}

interface IInterpretation {
  readonly edition: IEdition;
  readonly loads: readonly ILoad[];
  readonly descriptor: IDescriptor;
}

/** Lives as long as the parsed POM does: for one resolution, or in a cache. */
const LATEST = new WeakMap<IPom, IInterpretation>();

/**
 * As `interpret`, but gives the last descriptor of this POM again if its
 * parent and BOMs turn out the same. It loads them either way, since loading
 * a POM changes how Ivy sees it the next time.
 */
export async function reinterpret(
  located: ILocatedPom,
  load: PomLoader,
  edition: IEdition
): Promise<IDescriptor> {
  const latest = LATEST.get(located.pom);
  const replayed: IDescriptor[][] = [];
  let same =
    latest?.edition.ivy === edition.ivy && latest.edition.java === edition.java;
  for (const { asked, given } of latest?.loads ?? []) {
    if (same) {
      const again = await load(asked);
      replayed.push(again);
      same = again.every((each, index) => each === given[index]);
    }
  }
  if (latest && same) {
    return latest.descriptor;
  }

  const loads: ILoad[] = [];
  const recordLoad: PomLoader = async asked => {
    const given = replayed.shift() ?? (await load(asked));
    loads.push({ asked, given });
    return [...given];
  };
  const descriptor = await interpret(located, recordLoad, edition);
  LATEST.set(located.pom, { edition, loads, descriptor });
  return descriptor;
}
