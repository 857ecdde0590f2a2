import type { ICause } from '../../jvm';
import {
  formatCoordinate,
  type IFinding,
  type IShadePlan,
  type SpecEdit
} from '../../model';
import { BuiltInJars } from '../checks/resolution/built-in-jars';
import { storedName, type IListedJar } from '../jars/listed';
import type { ILinkOutcome } from '../jars/trial';
import { isAlarm, isClash, linkageCausesOf } from './causes';
import { canRelocate, JarPackages, relocationRoots } from './relocation';
import type { ITrialComparison, Trials } from './trials';

/** A new name for one library can uncover the next clash, as OkHttp's does Okio's. */
const MAX_ROUNDS = 4;

const SPARK = 'org.apache.spark';
const SCALA = 'org.scala-lang';

export interface IShading {
  readonly plan: IShadePlan;
  /** The errors and warnings that the shaded jar would have. Null if not all was linked. */
  readonly left: readonly IFinding[] | null;
  readonly solves: (finding: IFinding) => boolean;
}

/**
 * Finds the packages to relocate, and links the notebook's jars as if they
 * were. What the edits of `copies` bring goes in, if that links.
 */
export async function planShading(
  trials: Trials,
  copies: readonly SpecEdit[] = []
): Promise<IShading> {
  const fuller = copies.length > 0 && (await trials.compare(copies));
  const shading = fuller && (await shade(fuller.outcome, copies, trials));
  return shading && trials.start.findings.filter(isAlarm).some(shading.solves)
    ? shading
    : shade(trials.start, [], trials);
}

/** `unshaded` is the outcome of the edits alone. */
async function shade(
  unshaded: ILinkOutcome,
  edits: readonly SpecEdit[],
  trials: Trials
): Promise<IShading> {
  const packages = new JarPackages(unshaded.jars, trials.tools);
  let relocations: string[] = [];
  let trial: ITrialComparison | null = null;
  let causes = linkageCausesOf(unshaded.findings.filter(isAlarm)).filter(
    isClash
  );
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const wider = relocationRoots([
      ...relocations,
      ...(await wantedBy(causes, packages))
    ]);
    if (wider.join() === relocations.join()) {
      break;
    }
    relocations = wider;
    trial = await trials.compare(edits, relocations);
    causes = linkageCausesOf(trial?.outcome.findings.filter(isAlarm) ?? []);
  }
  const outcome = relocations.length > 0 ? trial?.outcome : unshaded;
  return {
    plan: {
      ...planOf(relocations, unshaded, trials),
      ...(edits.length > 0 && { edits })
    },
    left: outcome?.complete ? outcome.findings.filter(isAlarm) : null,
    solves: finding => trial?.solves(finding) ?? false
  };
}

async function wantedBy(
  causes: readonly ICause[],
  packages: JarPackages
): Promise<string[]> {
  const wanted: string[] = [];
  for (const cause of causes) {
    if (isClash(cause)) {
      wanted.push(...cause.packages);
    } else if (cause.type === 'two-copies') {
      // A cluster's class can't take relocated types, but the notebook's copy of it can.
      for (const { declarer } of cause.breaks) {
        wanted.push(...(declarer ? await packages.besideClass(declarer) : []));
      }
    }
  }
  const native = wanted.length > 0 ? await packages.withNativeCode() : [];
  return wanted.filter(root => canRelocate(root, native));
}

function planOf(
  relocations: string[],
  { spec, resolution, jars }: ILinkOutcome,
  { tools }: Trials
): IShadePlan {
  const artifacts = resolution?.artifacts ?? [];
  const bundled = artifacts.filter(
    ({ group }) => group !== SPARK && group !== SCALA
  );
  const builtIn = new BuiltInJars(tools.cluster.jars ?? []);
  return {
    relocations,
    modules: bundled.map(({ group, artifact, version, classifier }) => ({
      group,
      artifact,
      version,
      classifier
    })),
    repositories: [...new Set(bundled.map(({ repository }) => repository))],
    files: spec.jars.flatMap(uri => namesAt(uri, jars)),
    kept: artifacts
      .filter(jar => jar.group === SPARK && !builtIn.versionsOf(jar)[0])
      .map(formatCoordinate)
  };
}

/** A jar that could not be seen from here is still known by its name. */
function namesAt(uri: string, jars: readonly IListedJar[]): string[] {
  const seen = jars.filter(({ subject }) => subject === uri);
  return seen.length > 0 ? seen.map(({ name }) => name) : [storedName(uri)];
}
