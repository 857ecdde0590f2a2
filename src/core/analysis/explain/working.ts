import * as z from 'zod/mini';
import {
  DEPENDENCY_LISTS,
  isSecret,
  type ISpec,
  type SpecEdit
} from '../../model';
import { matchesHeld } from '../../notebook';
import { HIDDEN } from '../../platform';

/** The kernel's own keys, and identity, which is never copied into a notebook. */
const NOT_THE_CELLS = ['kind', 'heartbeatTimeoutInSecond', 'proxyUser', 'name'];

const items = z.array(z.string());
const storedSchema = z.object({
  version: z.literal(1),
  endpoint: z.nullable(z.string()),
  spec: z.object({
    force: z.boolean(),
    packages: items,
    jars: items,
    pyFiles: items,
    conf: z.record(z.string(), z.string()),
    session: z.record(z.string(), z.unknown())
  })
});

/** The settings of a notebook's last session that started, as they are stored. */
export interface IWorkingSettings {
  readonly version: 1;
  readonly endpoint: string | null;
  /** Secrets are as the kernel hid them. */
  readonly spec: ISpec;
}

export function readWorkingSettings(stored: unknown): IWorkingSettings | null {
  return storedSchema.safeParse(stored).data ?? null;
}

/** The part of a request that a cell asked for, without sparkmagic's defaults. */
export function ownPart(request: ISpec, defaults: ISpec): ISpec {
  const own = <T>(
    values: Readonly<Record<string, T>>,
    given: Readonly<Record<string, T>>
  ): Record<string, T> =>
    Object.fromEntries(
      Object.entries(values).filter(
        ([key, value]) =>
          !NOT_THE_CELLS.includes(key) && !isSame(given[key], value)
      )
    );
  const [packages = [], jars = [], pyFiles = []] = DEPENDENCY_LISTS.map(list =>
    isSame(request[list], defaults[list]) ? [] : request[list]
  );
  return {
    force: false,
    packages,
    jars,
    pyFiles,
    conf: own(request.conf, defaults.conf),
    session: own(request.session, defaults.session)
  };
}

/**
 * The edits that take a cell back to the working settings. A secret that the
 * cell has stays as it is. Null where it lacks a file whose URI held one.
 */
export function editsBackTo(working: ISpec, cell: ISpec): SpecEdit[] | null {
  const edits: SpecEdit[] = [];
  for (const list of DEPENDENCY_LISTS) {
    const wanted = working[list].map(
      held => cell[list].find(item => matchesHeld(held, item)) ?? held
    );
    if (wanted.some(isHidden)) {
      return null;
    }
    // Order counts, so everything from the first difference on is listed anew.
    const kept = cell[list].filter(item => wanted.includes(item));
    const differs = kept.findIndex((item, index) => item !== wanted[index]);
    const inPlace = wanted.slice(0, differs < 0 ? kept.length : differs);
    edits.push(
      ...cell[list]
        .filter(item => !inPlace.includes(item))
        .map(item => ({ type: 'remove', list, item }) as const),
      ...wanted
        .slice(inPlace.length)
        .map(item => ({ type: 'add', list, item }) as const)
    );
  }
  return [
    ...edits,
    ...differences(working.conf, cell.conf).map(([key, value]): SpecEdit =>
      value === undefined
        ? { type: 'remove-conf', key }
        : { type: 'set-conf', key, value }
    ),
    ...differences(working.session, cell.session).map(
      ([key, value]): SpecEdit => ({ type: 'set-session', key, value })
    )
  ];
}

/** The keys to change, each with its working value, or none if it was unset. */
function differences<T>(
  working: Readonly<Record<string, T>>,
  cell: Readonly<Record<string, T>>
): [string, T | undefined][] {
  const [before, now] = [working, cell].map(
    values => new Map(Object.entries(values))
  ) as [Map<string, T>, Map<string, T>];
  return [...new Set([...before.keys(), ...now.keys()])]
    .filter(key => !NOT_THE_CELLS.includes(key))
    .filter(key => !isHidden(before.get(key)) && !isSecret(key, now.get(key)))
    .filter(key => !isSame(before.get(key), now.get(key)))
    .map(key => [key, before.get(key)]);
}

function isHidden(value: unknown): boolean {
  return value !== undefined && JSON.stringify(value).includes(HIDDEN);
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
