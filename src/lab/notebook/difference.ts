import {
  COMMA_SETTINGS,
  DEPENDENCY_LISTS,
  splitList,
  type ISpec,
  type SpecEdit
} from '../../core/model/spec/spec';

/** The edits that lead from one spec to another, item by item. */
export function editsBetween(before: ISpec, after: ISpec): SpecEdit[] {
  return [
    ...DEPENDENCY_LISTS.flatMap(list =>
      listEdits(
        before[list],
        after[list],
        item => ({ type: 'remove', list, item }),
        item => ({ type: 'add', list, item })
      )
    ),
    ...changedKeys(before.conf, after.conf).flatMap(key =>
      settingEdits(key, before.conf[key], after.conf[key])
    ),
    ...changedKeys(before.session, after.session).map((key): SpecEdit => ({
      type: 'set-session',
      key,
      value: after.session[key]
    }))
  ];
}

function settingEdits(
  key: string,
  before: string | undefined,
  value: string | undefined
): SpecEdit[] {
  if (COMMA_SETTINGS.has(key)) {
    return listEdits(
      splitList(before),
      splitList(value),
      item => ({ type: 'remove-from-conf', key, item }),
      item => ({ type: 'add-to-conf', key, item })
    );
  }
  return value === undefined
    ? [{ type: 'remove-conf', key }]
    : [{ type: 'set-conf', key, value }];
}

function listEdits(
  before: readonly string[],
  after: readonly string[],
  remove: (item: string) => SpecEdit,
  add: (item: string) => SpecEdit
): SpecEdit[] {
  const [had, has] = [new Set(before), new Set(after)];
  return [
    ...before.filter(item => !has.has(item)).map(remove),
    ...after.filter(item => !had.has(item)).map(add)
  ];
}

function changedKeys(
  before: Readonly<Record<string, unknown>>,
  after: Readonly<Record<string, unknown>>
): string[] {
  return Object.keys({ ...before, ...after }).filter(
    key => JSON.stringify(before[key]) !== JSON.stringify(after[key])
  );
}
