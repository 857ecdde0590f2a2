import {
  COMMA_SETTINGS,
  DEPENDENCY_LISTS,
  listOfSetting,
  splitList,
  type ISpec,
  type SpecEdit
} from '../../../model';
import { applyEdits } from '../../../notebook';
import type { Cluster } from '../libraries';
import { editsToAdd } from './adding';
import { additionOf } from './values';

export interface IWantedAddition {
  /** Coordinates and URIs, each for the list that its name suggests. */
  readonly items: readonly string[];
  /** Listed items that give way to those. */
  readonly dropped?: readonly string[];
  /** A list setting is added to; any other is replaced. */
  readonly settings: ReadonlyMap<string, string>;
  /** The keys of settings that must go. */
  readonly unset?: readonly string[];
}

/** One difference that an addition makes, for the user to see beforehand. */
export type PlannedChange =
  | { type: 'add' | 'drop'; item: string }
  | { type: 'unset'; key: string }
  | { type: 'set'; key: string; value: string; replaces: string | null };

export interface IPlannedAddition {
  /** None where the notebook has it all. */
  readonly edits: readonly SpecEdit[];
  readonly changes: readonly PlannedChange[];
}

/** The edits that add items and settings, and what the catalogue says they need. */
export function planAddition(
  wanted: IWantedAddition,
  spec: ISpec,
  cluster: Cluster
): IPlannedAddition {
  const edits: SpecEdit[] = [];
  let after = spec;
  const make = (more: readonly SpecEdit[]): void => {
    edits.push(...more);
    after = applyEdits(after, more);
  };
  for (const list of DEPENDENCY_LISTS) {
    const dropped = spec[list].filter(item => wanted.dropped?.includes(item));
    make(dropped.map(item => ({ type: 'remove', list, item })));
  }
  make((wanted.unset ?? []).map(key => ({ type: 'remove-conf', key })));
  for (const [key, value] of wanted.settings) {
    make(editsToSet(key, value, after, cluster));
  }
  for (const item of wanted.items) {
    // An item that a setting has placed stays in that list.
    const isListed = DEPENDENCY_LISTS.some(list => after[list].includes(item));
    const addition = editsToAdd(after, cluster, item).edits;
    make(addition.filter(({ type }) => !isListed || type !== 'add'));
  }
  const changes = changesBetween(spec, after);
  return { edits: changes.length > 0 ? edits : [], changes };
}

function editsToSet(
  key: string,
  value: string,
  spec: ISpec,
  cluster: Cluster
): SpecEdit[] {
  const list = listOfSetting(key);
  if (list) {
    return splitList(value).map(item => ({ type: 'add', list, item }));
  }
  const wanted = COMMA_SETTINGS.has(key)
    ? splitList(value).map(item => ({ key, value: item, list: true }))
    : [{ key, value, list: false }];
  return additionOf(wanted, spec, cluster).edits;
}

function changesBetween(before: ISpec, after: ISpec): PlannedChange[] {
  const only = (type: 'add' | 'drop', here: ISpec, there: ISpec) =>
    DEPENDENCY_LISTS.flatMap(list => {
      const others = new Set(there[list]);
      return here[list].filter(item => !others.has(item));
    }).map(item => ({ type, item }));
  const old = new Map(Object.entries(before.conf));
  return [
    ...only('add', after, before),
    ...only('drop', before, after),
    ...[...old.keys()]
      .filter(key => !Object.hasOwn(after.conf, key))
      .map(key => ({ type: 'unset' as const, key })),
    ...Object.entries(after.conf)
      .filter(([key, value]) => old.get(key) !== value)
      .map(([key, value]) => ({
        type: 'set' as const,
        key,
        value,
        replaces: COMMA_SETTINGS.has(key) ? null : (old.get(key) ?? null)
      }))
  ];
}
