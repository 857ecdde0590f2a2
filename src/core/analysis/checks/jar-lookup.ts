import { canonicalRepository, type IRepositoryClient } from '../../maven';
import type { Fix, IFinding } from '../../model';
import { homeOf } from './resolution/known-repositories';

/** A jar that a fix would list by its URL. */
export interface IWantedJar {
  readonly url: string;
  readonly path: string;
  /** Where it may be, the likeliest first. */
  readonly repositories: readonly string[];
}

/** By a wanted URL: the one that exists, or null for none. Absent if no repository could tell. */
export type FoundJars = Readonly<Record<string, string | null>>;

/** The URLs that the fixes of some findings would write. They are only guesses. */
export function jarsToLookUp(
  findings: readonly IFinding[],
  repositories: readonly string[]
): IWantedJar[] {
  return findings.flatMap(({ subject, fixes }) => {
    const home = homeOf(subject.split(':', 1).join(''));
    const places = [...(home ? [home] : []), ...repositories];
    return fixes.flatMap(urlsOf).flatMap(url => {
      const rootOf = (place: string): string =>
        `${canonicalRepository(place)}/`;
      const [named] = places
        .filter(place => url.startsWith(rootOf(place)))
        .sort((a, b) => b.length - a.length);
      return named
        ? {
            url,
            path: url.slice(rootOf(named).length),
            repositories: [...new Set([named, ...places])]
          }
        : [];
    });
  });
}

export async function lookUpJars(
  wanted: readonly IWantedJar[],
  client: IRepositoryClient
): Promise<FoundJars> {
  const found: Record<string, string | null> = {};
  await Promise.all(
    wanted.map(async ({ url, path, repositories }) => {
      let isCertain = true;
      for (const repository of repositories) {
        const { status } = await client.size(repository, path);
        if (status === 'found') {
          found[url] = `${canonicalRepository(repository)}/${path}`;
          return;
        }
        isCertain &&= status === 'missing';
      }
      if (isCertain) {
        found[url] = null;
      }
    })
  );
  return found;
}

/** Aims each such fix at the URL that exists, and drops one whose jar is nowhere. */
export function withFoundJars(
  findings: readonly IFinding[],
  found: FoundJars
): IFinding[] {
  const settle = (fix: Fix): Fix[] => {
    const answers = urlsOf(fix).map(url => found[url]);
    if (fix.type !== 'edit' || answers.length === 0) {
      return [fix];
    }
    const edits = fix.edits.map(edit =>
      edit.type === 'add'
        ? { ...edit, item: found[edit.item] ?? edit.item }
        : edit
    );
    return answers.includes(null)
      ? []
      : [{ ...fix, edits, confirmed: !answers.includes(undefined) }];
  };
  return findings.map(finding => ({
    ...finding,
    fixes: finding.fixes.flatMap(settle)
  }));
}

function urlsOf(fix: Fix): string[] {
  return fix.type === 'edit' && fix.purpose === 'use-jar'
    ? fix.edits.flatMap(edit => (edit.type === 'add' ? edit.item : []))
    : [];
}
