import type { JarFailure } from '../../analysis';
import { nameHazard, type IFailure, type IRootedPath } from '../../platform';

/** What the server extension copies. Files and folders are those of Jupyter's file browser. */
export type CopySource =
  | { from: 'file'; path: string }
  /** It is zipped: with `keepsName` the folder itself, else what it holds. */
  | { from: 'folder'; path: string; keepsName: boolean }
  | { from: 'repository'; repository: string; path: string };

export interface ICopy extends IRootedPath {
  readonly source: CopySource;
  /** In bytes, where it is known beforehand. */
  readonly size: number | null;
}

export interface ICopied {
  /** Whether a published checksum was compared. */
  readonly verified: boolean;
}

export type CopyFailure =
  | {
      side: 'storage';
      reason: IFailure['reason'] | 'exists';
      detail?: string;
    }
  | {
      side: 'source';
      reason: JarFailure | 'checksum' | 'empty' | 'not-on-disk';
    }
  /** The server extension refused the request, or the connection to it broke. */
  | { side: 'server'; refusal?: string };

export class CopyError extends Error {
  constructor(
    readonly copy: ICopy,
    readonly failure: CopyFailure
  ) {
    super(`Could not write ${copy.path}`);
  }
}

/** A file's name, with `_` for each character that Spark would stumble over. */
export function loadableName(name: string): string {
  return [...name]
    .map(character => (isAwkward(character) ? '_' : character))
    .join('');
}

/** Loadable names that all differ. Of two that would meet, one that needs no change stays. */
export function loadableNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  return names.map((name, index) => {
    const plain = loadableName(name);
    if (plain === name && names.indexOf(name) === index) {
      return name;
    }
    let free = plain;
    for (let count = 2; taken.has(free); count++) {
      free = plain.replace(/(\.tar)?(\.\w+)?$/i, `_${count}$&`);
    }
    taken.add(free);
    return free;
  });
}

/** A typed folder as a path's start. Null if it leaves the root, or Spark can't load from it. */
export function readFolder(text: string): string | null {
  const segments = text.trim().split('/').filter(Boolean);
  return segments.some(it => /^\.\.?$/.test(it) || isAwkward(it))
    ? null
    : segments.map(segment => `${segment}/`).join('');
}

/** In a cell, `$name` reads as a variable that was never filled in. */
function isAwkward(name: string): boolean {
  return name.includes('$') || nameHazard(name, '') !== null;
}
