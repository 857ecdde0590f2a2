import { simpleNameOf } from '../../classes/names';
import type { ISighting } from '../causes';
import type { Node } from './graph';
import type { Traffic } from './traffic';

// A main road has this much traffic of either kind. docs/truth-table.md says
// how the two were chosen.
const CHANCE_FROM_ENTRIES = 0.01;
const SHARE_OF_WORK = 0.02;

const CLASSES_NAMED = 3;

/** The sightings of one cause, the surest first. */
type Group = readonly ISighting[];

export function isSideRoad(end: Node, traffic: Traffic): boolean {
  return (
    traffic.chanceFromEntries(end) < CHANCE_FROM_ENTRIES &&
    traffic.shareOfWork(end) < SHARE_OF_WORK
  );
}

/**
 * The causes that only a large library's side features get to, each with the
 * classes that it affects most. A library's causes are weighed together, since
 * a notebook fails at any one of them.
 */
export function onSideRoads(
  groups: readonly Group[],
  traffic: Traffic
): Map<Group, string[]> {
  const endOf = (alarms: Group) => traffic.endAt(alarms.map(it => it.fault));
  const aside = new Map<Group, string[]>();
  for (const subject of new Set(traffic.libraries.map(it => it.subject))) {
    const causes = groups.filter(
      ([surest]) => surest?.subject === subject && isAlarm(surest)
    );
    const alarms = causes.flat().filter(isAlarm);
    if (
      alarms.length > 0 &&
      alarms.every(isOpenToDoubt) &&
      isSideRoad(endOf(alarms), traffic)
    ) {
      for (const cause of causes) {
        const classes = traffic.classesBefore(endOf(cause.filter(isAlarm)));
        // What can't be traced to any feature is not known to be a side one.
        if (classes.length > 0) {
          aside.set(cause, classes.slice(0, CLASSES_NAMED).map(simpleNameOf));
        }
      }
    }
  }
  return aside;
}

function isAlarm({ severity }: ISighting): boolean {
  return severity !== 'info';
}

/** Absent libraries and later Javas have rules of their own. */
function isOpenToDoubt({ blame: { type }, reach }: ISighting): boolean {
  return reach === 'possible' && (type === 'shadowed' || type === 'mismatch');
}
