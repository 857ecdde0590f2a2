import type { IRootedPath } from '../roots';
import {
  isFolder,
  StorageError,
  type IEntry,
  type IListRequest,
  type IPage,
  type StatResult
} from '../source';
import { questionUri, type Ask } from './answers';

/** A statement holds no more questions than this. */
const MAX_QUESTIONS = 100;

/** A folder relative to the root, and an offset in it. */
type Part = readonly [folder: string, offset: number];

/** One statement's worth of a listing. The marker holds the parts still to be read. */
export async function listPage(
  { root, path: prefix, marker, recursive }: IListRequest,
  ask: Ask,
  signal?: AbortSignal
): Promise<IPage> {
  const top = prefix.slice(0, prefix.lastIndexOf('/') + 1);
  const parts = marker ? (JSON.parse(marker) as Part[]) : [[top, 0] as const];
  const questions = parts
    .slice(0, MAX_QUESTIONS)
    .map(([path, offset]) => ({ uri: questionUri({ root, path }), offset }));
  const answers = await ask(questions, signal);
  const entries: IEntry[] = [];
  let listedAt: number | undefined;
  let hasGaps = false;
  for (const answer of answers) {
    const [folder = top] = parts.shift() ?? [];
    if ('failure' in answer) {
      const { reason } = answer.failure;
      hasGaps ||= reason !== 'not-found';
      // One closed, vanished or unknown folder should not end a search.
      if (folder === top || reason === 'timeout') {
        throw new StorageError(answer.failure);
      }
      continue;
    }
    listedAt = earlier(listedAt, answer.listedAt);
    if (answer.next !== null) {
      parts.push([folder, answer.next]);
    }
    for (const named of answer.entries) {
      const entry = { ...named, path: folder + named.path };
      if (!entry.path.startsWith(prefix)) {
        continue;
      }
      if (recursive && isFolder(entry)) {
        parts.push([entry.path, 0]);
      } else {
        entries.push(entry);
      }
    }
  }
  const next = parts.length > 0 ? JSON.stringify(parts) : null;
  return { entries, marker: next, listedAt, hasGaps };
}

export async function statFiles(
  files: readonly IRootedPath[],
  ask: Ask,
  signal?: AbortSignal
): Promise<StatResult[]> {
  const results: StatResult[] = [];
  while (results.length < files.length) {
    const batch = files.slice(results.length, results.length + MAX_QUESTIONS);
    const questions = batch.map(file => ({ uri: questionUri(file) }));
    (await ask(questions, signal)).forEach((answer, index) => {
      const name = batch[index]?.path.replace(/\/$/, '') ?? '';
      const [entry] = 'entries' in answer ? answer.entries : [];
      results.push(
        entry
          ? { entry: { ...entry, path: isFolder(entry) ? `${name}/` : name } }
          : 'failure' in answer
            ? answer
            : { failure: { reason: 'failed', detail: 'no answer' } }
      );
    });
  }
  return results;
}

export function earlier(a?: number, b?: number): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : Math.min(a, b);
}
