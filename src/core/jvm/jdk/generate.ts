import { PROTECTED, PUBLIC } from '../classes/class';
import { readClass } from '../classes/class-file';
import { factsOf, joinFacts } from '../classes/signature';
import { readEntries } from '../zip/entries';
import { ZipError } from '../zip/fault';
import { listZip } from '../zip/listing';
import type { IByteSource } from '../zip/source';
import { packRows, type IPackedTable } from './table';

/** The first folder names the releases, a base-36 digit for each. */
const ENTRY = /^([0-9A-Z]+)\/([^/]+)\/(?!module-info).+\.sig$/;
/** The modules whose members are listed. The rest would double the table. */
const IN_FULL =
  /^(java\.(base|logging|management|naming|net\.http|sql|xml)|jdk\.unsupported)$/;

/** Turns a JDK's `lib/ct.sym`, which `javac --release` reads, into our table. */
export async function tabulateJdk(ctSym: IByteSource): Promise<IPackedTable> {
  const classes = new Map<string, Map<string, Set<number>>>();
  const all = new Set<number>();
  const entries = (await listZip(ctSym)).filter(({ name }) => ENTRY.test(name));
  await readEntries(ctSym, entries, ({ name: path }, content) => {
    const [, digits = '', module = ''] = ENTRY.exec(path) ?? [];
    const type = content instanceof ZipError ? undefined : readClass(content);
    if (!type) {
      throw new Error(`${path} is not a class file`);
    }
    const { name, access, superName, interfaces } = type;
    const visible = [...(type.members ?? [])].filter(
      ([, flags]) => flags & (PUBLIC | PROTECTED)
    );
    const members = IN_FULL.test(module) ? new Map(visible) : undefined;
    const facts = classes.get(name) ?? new Map<string, Set<number>>();
    classes.set(name, facts);
    const releases = [...digits].map(digit => parseInt(digit, 36));
    releases.forEach(release => all.add(release));
    const signature = { name, access, superName, interfaces, members };
    for (const fact of factsOf(signature)) {
      facts.set(fact, new Set([...(facts.get(fact) ?? []), ...releases]));
    }
  });
  const rows = [...classes].flatMap(([name, facts]) => rowsOf(name, facts));
  return {
    oldest: Math.min(...all),
    newest: Math.max(...all),
    packed: packRows(rows.sort())
  };
}

function rowsOf(name: string, facts: Map<string, Set<number>>): string[] {
  const bySpan = new Map<string, string[]>();
  for (const [fact, releases] of facts) {
    for (const first of [...releases].filter(n => !releases.has(n - 1))) {
      let last = first;
      while (releases.has(last + 1)) {
        last++;
      }
      const span = `${first} ${last}`;
      bySpan.set(span, [...(bySpan.get(span) ?? []), fact]);
    }
  }
  return [...bySpan].map(([span, all]) => `${name} ${span} ${joinFacts(all)}`);
}
