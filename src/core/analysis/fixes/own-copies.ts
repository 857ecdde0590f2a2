import { isSafeName } from '../../maven';
import {
  EXCLUDES_SETTING,
  formatCoordinate,
  formatModule,
  splitList,
  type SpecEdit
} from '../../model';
import { compareMavenVersions } from '../../platform';
import type { ILinkOutcome } from '../jars/trial';
import { isAlarm, linkageCausesOf } from './causes';
import { flavourOf, usableVersions } from './releases';
import { firstThat } from './search';
import { MAX_TRIALS, type Trials } from './trials';
import { USER_FIRST } from './user-first';
import { wantedLibraries, type IWantedLibrary } from './wanted-libraries';

/** The other half is for the fixes themselves. */
const MAX_SEARCH_TRIALS = MAX_TRIALS / 2;

/** Guava's plain releases went on as `-jre`. */
const USUAL_FLAVOURS = ['', 'jre'];

/**
 * Edits that give the notebook its own copies of the cluster's libraries, in
 * the versions that its jars need. They help only once the copies are loaded
 * first, or shaded.
 */
export async function ownCopies(trials: Trials): Promise<SpecEdit[]> {
  const edits: SpecEdit[] = [];
  const sought = new Set<string>();
  let trialsLeft = MAX_SEARCH_TRIALS;
  const linkFirst = async (...more: SpecEdit[]) =>
    (await trials.compare([...edits, ...more, ...USER_FIRST]))?.outcome;

  // One library can uncover the next, as Jackson's modules share a finding.
  let outcome: ILinkOutcome | undefined = trials.start;
  while (outcome) {
    const library = (await wantedIn(outcome, trials)).find(
      each => !sought.has(formatModule(each))
    );
    if (!library) {
      break;
    }
    sought.add(formatModule(library));
    const edit = await bringing(
      library,
      trials,
      async each => trialsLeft-- > 0 && suits(library, await linkFirst(each))
    );
    if (edit) {
      edits.push(edit);
      outcome = await linkFirst();
    }
  }
  return edits;
}

/** A package's POM has spoken for its dependencies, unless the cell excludes one. */
async function wantedIn(
  outcome: ILinkOutcome,
  trials: Trials
): Promise<IWantedLibrary[]> {
  const wanted: IWantedLibrary[] = [];
  for (const cause of linkageCausesOf(outcome.findings.filter(isAlarm))) {
    const isBare = outcome.spec.jars.includes(cause.subject);
    const libraries = await wantedLibraries(cause, outcome, trials.tools);
    wanted.push(...libraries.filter(it => isBare || isExcluded(it, trials)));
  }
  return wanted;
}

function isExcluded(library: IWantedLibrary, { start }: Trials): boolean {
  const exclusions = splitList(start.spec.conf[EXCLUDES_SETTING]);
  return exclusions.includes(formatModule(library));
}

/** Takes back an exclusion, or lists the version in the jar's POM, or else the newest that passes. */
async function bringing(
  library: IWantedLibrary,
  trials: Trials,
  passes: (edit: SpecEdit) => Promise<boolean>
): Promise<SpecEdit | undefined> {
  if (isExcluded(library, trials)) {
    const item = formatModule(library);
    return firstThat(
      [{ type: 'remove-from-conf', key: EXCLUDES_SETTING, item }],
      passes
    );
  }
  const { declared, shipped } = library;
  const add = (version: string): SpecEdit => ({
    type: 'add',
    list: 'packages',
    item: formatCoordinate({ ...library, version })
  });
  if (declared && declared !== shipped && isSafeName(declared)) {
    const edit = await firstThat([add(declared)], passes);
    // No later release brings back what an earlier one had.
    if (edit || compareMavenVersions(declared, shipped) < 0) {
      return edit;
    }
  }
  const later = (await usableVersions(library, trials.tools)).filter(
    version =>
      compareMavenVersions(version, shipped) > 0 &&
      [...USUAL_FLAVOURS, flavourOf(shipped)].includes(flavourOf(version))
  );
  return firstThat(later.map(add), passes);
}

/**
 * Whether the copy is there, and nothing fails for its version. Other trouble
 * with loading the notebook's jars first does not count: shading may avoid it.
 */
function suits(
  { artifact, missing = [] }: IWantedLibrary,
  outcome?: ILinkOutcome
): boolean {
  const isCopy = (jar?: { coordinate?: { artifact: string } }): boolean =>
    jar?.coordinate?.artifact === artifact;
  return (
    outcome?.complete === true &&
    outcome.jars.some(isCopy) &&
    !linkageCausesOf(outcome.findings.filter(isAlarm)).some(
      ({ type, caller, loaded, packages }) =>
        (type === 'java' && isCopy(caller)) ||
        (type !== 'two-copies' && isCopy(loaded)) ||
        (type === 'missing' && packages.some(name => missing.includes(name)))
    )
  );
}
