import { strToU8, zipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { wordProblem } from '../../messages';
import { english } from '../../model';
import { linkageFindings } from '../findings';
import type { IClassPath, IJar, IUserJar } from '../link/class-path';
import { link } from '../link/link';
import { sourceOfBytes } from '../zip/source';

export type Files = Record<string, Uint8Array | string>;

const LIB = join(__dirname, '../../../../.venv/lib');
export const SPARK_JARS = join(
  LIB,
  readdirSync(LIB).find(name => name.startsWith('python'))!,
  'site-packages/pyspark/jars'
);

/** The path of one of Spark's real jars. */
export function sparkJar(prefix: string): string {
  const name = readdirSync(SPARK_JARS).find(each => each.startsWith(prefix));
  return join(SPARK_JARS, name!);
}

export function realJar(prefix: string): IJar {
  const path = sparkJar(prefix);
  return jarOf(path.slice(SPARK_JARS.length + 1), readFileSync(path));
}

export function zip(files: Files, level: 0 | 6 = 6): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content
  ]);
  return zipSync(Object.fromEntries(entries), {
    level,
    mtime: '2020-01-01T12:00'
  });
}

export function altered(
  files: Record<string, Uint8Array>,
  change: (name: string, bytes: Uint8Array) => [string, Uint8Array]
) {
  return Object.fromEntries(Object.entries(files).map(e => change(...e)));
}

/** Moves a package as shading would. The names must be equally long. */
export function moved(
  files: Record<string, Uint8Array>,
  from: string,
  to: string
) {
  return altered(files, (name, bytes) => {
    const content = Buffer.from(bytes).toString('latin1').replaceAll(from, to);
    return [name.replace(from, to), Buffer.from(content, 'latin1')];
  });
}

export function only(files: Record<string, Uint8Array>, names: RegExp) {
  return Object.fromEntries(
    Object.entries(files).filter(([name]) => names.test(name))
  );
}

export function jarOf(name: string, bytes: Uint8Array): IJar {
  return { name, open: async () => ({ source: sourceOfBytes(bytes) }) };
}

export function requested(jar: IJar): IUserJar {
  return { ...jar, subject: jar.name, requested: true };
}

export function classPath(parts: Partial<IClassPath>): IClassPath {
  return {
    user: [],
    cluster: [],
    complete: true,
    exact: true,
    java: 17,
    ...parts
  };
}

/** The findings, as `severity: words`. */
export async function told(...args: Parameters<typeof link>) {
  return linkageFindings(await link(...args)).map(
    ({ severity, problem }) => `${severity}: ${wordProblem(problem, english)}`
  );
}
