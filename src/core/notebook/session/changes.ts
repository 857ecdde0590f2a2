import {
  DEPENDENCY_LISTS,
  EMPTY_SPEC,
  formatModule,
  parseCoordinate,
  type ISpec
} from '../../model';
import { HIDDEN } from '../../platform';

/** One way in which a cell differs from what the kernel holds. */
export type SessionChange =
  | { type: 'added'; item: string }
  | { type: 'removed'; item: string }
  | { type: 'replaced'; item: string; before: string }
  | { type: 'rebuilt'; item: string }
  | { type: 'reordered' }
  /** The subject is a key, or a dependency with its secret hidden. */
  | { type: 'secret'; subject: string }
  | { type: 'set'; key: string }
  | { type: 'unset'; key: string };

/** sparkmagic writes these into every request, whatever the cell says. */
const KERNEL_KEYS = ['kind', 'heartbeatTimeoutInSecond'];

/**
 * What would change if `wanted` took the place of `held`. What `defaults`
 * supplied will be supplied again, so it does not count as removed.
 */
export function changesBetween(
  held: ISpec,
  wanted: ISpec,
  defaults: ISpec = EMPTY_SPEC
): SessionChange[] {
  return [
    ...DEPENDENCY_LISTS.flatMap(list =>
      listChanges(
        held[list],
        wanted[list].length > 0 ? wanted[list] : defaults[list],
        defaults[list]
      )
    ),
    ...keyChanges(held.conf, { ...defaults.conf, ...wanted.conf }),
    ...keyChanges(held.session, {
      ...defaults.session,
      ...wanted.session
    }).filter(change => !KERNEL_KEYS.includes(change.key))
  ];
}

/** Whether the kernel masked a value, so that only the kernel can compare it. */
export function hidesValues(held: ISpec): boolean {
  return JSON.stringify(held).includes(HIDDEN);
}

/** The values of `wanted` in the places where `held` has a masked one. */
export function valuesAtSecrets(held: ISpec, wanted: ISpec): unknown[] {
  const isHidden = (value: unknown): boolean => asText(value).includes(HIDDEN);
  const items = DEPENDENCY_LISTS.flatMap(list =>
    held[list]
      .filter(isHidden)
      .map(item => [item, wanted[list].filter(it => matchesHeld(item, it))])
  );
  const values = (['conf', 'session'] as const).flatMap(part =>
    Object.entries(held[part])
      .filter(([, value]) => isHidden(value))
      .map(([key]) => [key, wanted[part][key]])
  );
  return [...items, ...values];
}

/** Adds the secrets that the kernel found changed, unless a change names them already. */
export function withSecrets(
  changes: readonly SessionChange[],
  subjects: readonly string[]
): SessionChange[] {
  const named = new Set<string>(
    changes.flatMap(change => Object.values(change))
  );
  return [
    ...changes,
    ...subjects
      .filter(subject => !named.has(subject))
      .map(subject => ({ type: 'secret' as const, subject }))
  ];
}

/** Compares with a value from the kernel, where a hidden part matches anything. */
export function matchesHeld(held: unknown, wanted: unknown): boolean {
  const [first = '', ...rest] = asText(held).split(HIDDEN);
  const text = asText(wanted);
  const last = rest.at(-1);
  return last === undefined
    ? text === first
    : text.startsWith(first) &&
        text.endsWith(last) &&
        rest.every(part => text.includes(part));
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function listChanges(
  held: readonly string[],
  wanted: readonly string[],
  defaults: readonly string[]
): SessionChange[] {
  const redacted = held.filter(item => item.includes(HIDDEN));
  const asHeld = (item: string): string =>
    redacted.find(other => matchesHeld(other, item)) ?? item;
  const wantedAsHeld = new Set(wanted.map(asHeld));
  const heldItems = new Set(held);
  const added = wanted.filter(item => !heldItems.has(asHeld(item)));
  const removed = new Set(
    held.filter(item => !wantedAsHeld.has(item) && !defaults.includes(item))
  );

  if (added.length === 0 && removed.size === 0) {
    // Order decides which jar's class is loaded, and which version Ivy keeps.
    const order = [...heldItems].filter(item => wantedAsHeld.has(item));
    return order.join() === [...wantedAsHeld].join()
      ? []
      : [{ type: 'reordered' }];
  }
  const changes = added.map((item): SessionChange => {
    const before = [...removed].find(
      other => moduleOf(other) === moduleOf(item)
    );
    return before !== undefined && removed.delete(before)
      ? { type: 'replaced', item, before }
      : { type: 'added', item };
  });
  return [
    ...changes,
    ...[...removed].map(item => ({ type: 'removed' as const, item }))
  ];
}

function moduleOf(item: string): string {
  const coordinate = parseCoordinate(item);
  return coordinate ? formatModule(coordinate) : item;
}

function keyChanges(
  held: Readonly<Record<string, unknown>>,
  wanted: Readonly<Record<string, unknown>>
): { type: 'set' | 'unset'; key: string }[] {
  const set = Object.keys(wanted).filter(
    key => !Object.hasOwn(held, key) || !matchesHeld(held[key], wanted[key])
  );
  const unset = Object.keys(held).filter(key => !Object.hasOwn(wanted, key));
  return [
    ...set.map(key => ({ type: 'set' as const, key })),
    ...unset.map(key => ({ type: 'unset' as const, key }))
  ];
}
