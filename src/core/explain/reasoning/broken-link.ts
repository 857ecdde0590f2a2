import { BuiltInJars } from '../../checks/resolution/built-in-jars';
import { builtFor } from '../../fit';
import { withUsualVersions } from '../../fit/spark-builds';
import { cutVersion } from '../../fit/version';
import { isClash } from '../../mend/causes';
import { cause, Odds, withOdds, type ICause } from '../cause';
import { homeOfClass, isWithin, packageOf } from '../knowledge/classes';
import type { Scene } from '../scene';
import { clusterCopyWins, linkedTo } from './clashes';
import { builtForOther, misfits, type ISuspect } from './versions';

/** A class is there, but not as its caller was compiled to expect. */
export interface IBrokenLink {
  readonly target: string;
  /** The whole message, with the member's name and types. */
  readonly message: string;
  readonly frames: readonly string[];
}

/** Scala 2.12 moved the set-up of a trait into the trait itself. */
const TRAIT_SET_UP = /\.\$init\$/;
const SCALA_COLLECTION = /scala[./]collection[./]/;
/** What `Seq` means in each Scala's signatures. */
const SEQ: Readonly<Record<string, RegExp>> = {
  '2.12': /scala[./]collection[./]Seq\b/,
  '2.13': /scala[./]collection[./]immutable[./]Seq\b/
};

export function brokenLink(link: IBrokenLink, scene: Scene): ICause[] {
  const { target, message, frames } = link;
  const home = homeOfClass(target);
  const library = scene.callerIn(frames) ?? scene.ownerOf(target);
  const suspect = { library, name: target };
  const others = misfits(library, scene, Odds.possible);
  const scala = scalaCauses(link, suspect, scene);
  const dimension =
    home.type === 'platform' ? home.dimension : releasedWith(target);
  if (dimension && home.type !== 'built-in') {
    const odds = dimension === 'spark' ? Odds.likely : Odds.sure;
    const own = builtForOther(dimension, odds, suspect, scene);
    // Where both are foretold, only Scala's own marks put it first.
    return TRAIT_SET_UP.test(message) || SCALA_COLLECTION.test(message)
      ? [...scala, ...own, ...others]
      : [...own, ...scala, ...others];
  }
  if (home.type === 'built-in') {
    return [
      ...(home.followsSpark || TRAIT_SET_UP.test(message) ? scala : []),
      ...clusterCopyWins(home, Odds.sure, suspect, scene),
      ...others
    ];
  }
  return [...scala, ...betweenLibraries(link, suspect, scene)];
}

/** Some packages are parts of Spark or Hadoop, and must match the rest. */
function releasedWith(name: string): 'spark' | 'hadoop' | undefined {
  if (
    /^org\.apache\.spark\.(?:\w+\.)?(?:avro|kafka010|protobuf)\./.test(name)
  ) {
    return 'spark';
  }
  return isWithin(name, 'org.apache.hadoop.fs') ? 'hadoop' : undefined;
}

/** A member of Spark, or of any Scala library, changes with Scala's version too. */
function scalaCauses(
  { message }: IBrokenLink,
  suspect: ISuspect,
  scene: Scene
): ICause[] {
  const { library } = suspect;
  const foreseen = scene.foreseen(['scala-version'], library);
  const fits = fitsScala(suspect, scene);
  if (TRAIT_SET_UP.test(message) && !fits) {
    const odds = fits === false ? Odds.confirmed : Odds.sure;
    return builtForOther('scala', odds, suspect, scene);
  }
  if (foreseen.length > 0) {
    const isTelling = library !== undefined || SCALA_COLLECTION.test(message);
    return withOdds(isTelling ? Odds.confirmed : Odds.sure, foreseen);
  }
  const own = cutVersion(scene.cluster.scala ?? '', 2);
  const foreign = SEQ[own === '2.13' ? '2.12' : '2.13']!;
  if (!foreign.test(message) || fits) {
    return [];
  }
  const odds = own && !SEQ[own]?.test(message) ? Odds.sure : Odds.possible;
  return builtForOther('scala', odds, suspect, scene);
}

/** Null where either Scala is unknown. */
function fitsScala({ library }: ISuspect, { cluster }: Scene): boolean | null {
  const built = library && builtFor(library.coordinate).scala;
  const { scala } = withUsualVersions(cluster);
  return built && scala ? built === cutVersion(scala, 2) : null;
}

/** Neither side is Spark's: two listed libraries disagree, or the cluster has a copy. */
function betweenLibraries(
  { target, frames }: IBrokenLink,
  suspect: ISuspect,
  scene: Scene
): ICause[] {
  const { library } = suspect;
  const owner = scene.ownerOf(target);
  const isHadoopSdk =
    /^(?:com\.amazonaws|software\.amazon|com\.microsoft\.azure\.storage)\./.test(
      target
    ) && frames.some(frame => isWithin(frame, 'org.apache.hadoop.fs'));
  const { jars } = scene.cluster;
  const shipped = new BuiltInJars(jars ?? []);
  const mayBeShipped =
    !jars ||
    (owner && shipped.versionsOf(owner.coordinate).length > 0) ||
    scene
      .withProblem('shadowed', 'linkage')
      .filter(({ subject }) => subject === library?.item)
      .some(
        ({ problem }) => problem.type === 'shadowed' || isClash(problem.cause)
      );
  const areTwoListed = owner !== undefined && owner !== library;
  const clashFirst = mayBeShipped && !areTwoListed;
  return [
    ...(isHadoopSdk ? builtForOther('hadoop', Odds.sure, suspect, scene) : []),
    ...withOdds(Odds.sure, scene.foreseen(['classifier'], library)),
    ...misfits(library, scene),
    ...withOdds(Odds.sure, linkedTo(target, scene)),
    ...(mayBeShipped
      ? clusterCopyWins(
          { library: packageOf(target) },
          clashFirst ? Odds.likely : Odds.possible,
          suspect,
          scene
        )
      : []),
    cause(
      clashFirst ? Odds.possible : Odds.likely,
      'linkage',
      scene.subjectOr(target, library),
      { type: 'versions-disagree', target }
    )
  ];
}
