import {
  artifactsByModule,
  compareIvyVersions,
  type IArtifact
} from '../../../maven';
import { formatCoordinate, type IFinding, type SpecEdit } from '../../../model';
import type { CheckContext } from './context';
import { addJar, exclude, jarFix } from './fixes';

/** Classified jars that dependencies ask for, and that Spark gets wrong. */
export function checkClassifiers(context: CheckContext): IFinding[] {
  const classified = context.resolution.artifacts.filter(
    artifact => artifact.classifier
  );
  const { spark } = context.cluster;
  return spark && compareIvyVersions(spark, '3.1') < 0
    ? checkDropped(classified, spark, context)
    : checkPlainJars(classified, context);
}

/** Before 3.1, Spark leaves the classifier out of the path that it loads. */
function checkDropped(
  classified: readonly IArtifact[],
  spark: string,
  context: CheckContext
): IFinding[] {
  const jars = artifactsByModule(context.resolution);
  const editsFor = (jar: IArtifact): SpecEdit[] => {
    const id = formatCoordinate(jar);
    const hasPlainJar = jars.get(id)?.some(each => !each.classifier);
    return [
      addJar(jar.repository, jar.path),
      ...(context.resolution.modules[id]?.lostPlainJar ? [addPlain(jar)] : []),
      // Otherwise Spark goes on looking for a plain jar that it never fetched.
      ...(hasPlainJar || context.isListed(jar) ? [] : [exclude(jar)])
    ];
  };
  return context
    .byPackage(
      classified.filter(jar => !isLoaded(jar.path, context)),
      formatCoordinate
    )
    .map(([subject, group]) => ({
      kind: 'classifier',
      severity: 'warning',
      subject,
      problem: { type: 'classifier-dropped', modules: idsOf(group), spark },
      fixes: [jarFix(...group.flatMap(editsFor))]
    }));
}

function checkPlainJars(
  classified: readonly IArtifact[],
  context: CheckContext
): IFinding[] {
  const bereft = classified.filter(
    jar =>
      context.resolution.modules[formatCoordinate(jar)]?.lostPlainJar &&
      context.builtInJars.versionsOf(jar).length === 0 &&
      !isLoaded(plainPath(jar), context)
  );
  return context
    .byPackage(bereft, formatCoordinate)
    .map(([subject, group]) => ({
      kind: 'classifier',
      severity: 'warning',
      subject,
      problem: { type: 'plain-jar-lost', modules: idsOf(group) },
      fixes: [jarFix(...group.map(addPlain))]
    }));
}

function plainPath({ path, classifier }: IArtifact): string {
  return `${path.slice(0, -`-${classifier}.jar`.length)}.jar`;
}

function addPlain(jar: IArtifact): SpecEdit {
  return addJar(jar.repository, plainPath(jar));
}

/** Whether the spec has a jar of that name already, wherever it is kept. */
function isLoaded(path: string, { spec }: CheckContext): boolean {
  const name = path.slice(path.lastIndexOf('/'));
  return spec.jars.some(jar => jar.endsWith(name));
}

function idsOf(jars: readonly IArtifact[]): string[] {
  return [...new Set(jars.map(formatCoordinate))];
}
