import type { DriverFacts } from '../../cluster/driver-facts';
import { formatLocation } from '../location';
import { locationOfRoot, schemeFor, type IRootedPath } from '../roots';
import type { IEntry, IFailure } from '../source';

/** One thing to ask Hadoop's client in a Spark session. */
export interface IQuestion {
  /** As `java.net.URI` takes it. It is never read as a glob. */
  readonly uri: string;
  /** Asks for a part of this folder, from here on. Without it, for the file itself. */
  readonly offset?: number;
}

export interface IHadoopListing {
  /** Their paths are bare names. */
  readonly entries: readonly IEntry[];
  /** Where the folder's next part starts. */
  readonly next: number | null;
  /** Set where this is remembered, and not fresh. */
  readonly listedAt?: number;
}

export type Answer = IHadoopListing | { readonly failure: IFailure };

/** Answers the first question, and as many of the next as is quick. */
export type Ask = (
  questions: readonly IQuestion[],
  signal?: AbortSignal
) => Promise<readonly Answer[]>;

export function questionUri({ root, path }: IRootedPath): string {
  const base = locationOfRoot(root);
  return formatLocation({
    scheme: root.owner === 'cluster' ? base.scheme : schemeFor(root, undefined),
    authority: base.authority,
    path: (base.path + path).replace(/\/$/, '')
  });
}

/** The lines of each answer. What else the driver printed meanwhile does no harm. */
export function splitAnswers(lines: DriverFacts): DriverFacts[] {
  const answers: (readonly string[])[][] = [];
  for (const line of lines) {
    if (line[0] === 'answer') {
      answers.push([]);
    } else {
      answers.at(-1)?.push(line);
    }
  }
  return answers;
}

export function readAnswer(lines: DriverFacts): Answer {
  const entries: IEntry[] = [];
  let next: number | null = null;
  for (const [kind, value = '', size, modified] of lines) {
    if (kind === 'error') {
      return { failure: failureFor(value) };
    } else if (kind === 'next') {
      next = Number(value);
    } else if (kind === 'folder') {
      entries.push({ path: `${decodeName(value)}/`, size: 0, modified: null });
    } else if (kind === 'file') {
      const path = decodeName(value);
      entries.push({ path, size: Number(size), modified: Number(modified) });
    }
  }
  return { entries, next };
}

/** Undoes Java's `URLEncoder`. */
function decodeName(name: string): string {
  return decodeURIComponent(name.replaceAll('+', ' '));
}

function failureFor(exception: string): IFailure {
  if (exception === 'FileNotFoundException') {
    return { reason: 'not-found' };
  }
  return /^Access(Control|Denied)Exception$/.test(exception)
    ? { reason: 'denied', detail: 'hadoop' }
    : { reason: 'failed', detail: exception };
}
