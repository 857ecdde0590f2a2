import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

/** What `dev/jdk-signatures.mjs` writes. */
export interface IPackedTable {
  readonly oldest: number;
  readonly newest: number;
  /** Lines of `class first last facts`, deflated and in base 64. */
  readonly packed: string;
}

interface ITable {
  readonly oldest: number;
  readonly newest: number;
  /** By class. A row's facts hold from its first release to its last. */
  readonly rows: ReadonlyMap<string, readonly string[]>;
}

let table: ITable | undefined;

export async function loadTable(): Promise<ITable> {
  const { default: file } = await import('./signatures.json');
  return (table ??= unpack(file));
}

export function packRows(rows: readonly string[]): string {
  const bytes = deflateSync(strToU8(rows.join('\n')), { level: 9, mem: 12 });
  return btoa(strFromU8(bytes, true));
}

function unpack({ oldest, newest, packed }: IPackedTable): ITable {
  const text = strFromU8(inflateSync(strToU8(atob(packed), true)));
  const rows = new Map<string, string[]>();
  for (const row of text.split('\n')) {
    const name = row.slice(0, row.indexOf(' '));
    rows.set(name, [...(rows.get(name) ?? []), row]);
  }
  return { oldest, newest, rows };
}
