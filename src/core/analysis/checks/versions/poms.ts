import { Routes, type IResolution } from '../../../maven';
import { formatCoordinate, type IFinding } from '../../../model';
import { builtFor } from '../../../platform';
import type { Cluster, IListedLibrary } from '../libraries';
import { judgeDeclared, scalaOf, type IMismatch } from './declared';
import { incompatibleFinding, type IVersionInput } from './incompatible';
import type { CompatibilityProblem } from './problems';
import { offerByPom } from './replacement';
import { isShadowed } from './shadowing';

/** Listed packages whose POMs show that they are built for another cluster. */
export function checkPoms(
  { libraries, cluster, published, policy }: IVersionInput,
  resolution: IResolution
): IFinding<CompatibilityProblem>[] {
  return libraries.flatMap(library =>
    pomMismatches(library, cluster, resolution).map(mismatch =>
      incompatibleFinding(
        library.item,
        mismatch,
        'pom',
        mismatch.outlook === 'usually-runs'
          ? { replacement: 'none', fixes: [] }
          : offerByPom(library, cluster, published, policy)
      )
    )
  );
}

export function pomMismatches(
  { list, coordinate }: IListedLibrary,
  cluster: Cluster,
  { modules }: IResolution
): IMismatch[] {
  const module = modules[formatCoordinate(coordinate)];
  return list === 'packages' &&
    module?.state === 'kept' &&
    !isShadowed(module, cluster)
    ? judgeDeclared(module, module.builtAgainst, cluster)
    : [];
}

/** For each listed package, the first dependency that is built for another Scala. */
export function checkDependenciesScala(
  { libraries, cluster }: IVersionInput,
  resolution: IResolution
): IFinding<CompatibilityProblem>[] {
  const scala = scalaOf(cluster);
  const routes = new Routes(resolution, resolution.packages);
  const unblamed = new Map(
    libraries
      .filter(({ list }) => scala && list === 'packages')
      .map(({ coordinate, item }) => [formatCoordinate(coordinate), item])
  );
  return resolution.artifacts.flatMap(artifact => {
    const module = formatCoordinate(artifact);
    const start = routes.startOf(module);
    const root = start ? formatCoordinate(start) : '';
    const subject = unblamed.get(root);
    const built = subject && root !== module && builtFor(artifact).scala;
    if (!built || built === scala || isShadowed(artifact, cluster)) {
      return [];
    }
    unblamed.delete(root);
    return {
      kind: 'scala-version',
      severity: 'warning',
      subject,
      problem: {
        type: 'dependency-for-other-scala',
        module,
        builtFor: built,
        cluster: scala
      },
      fixes: []
    };
  });
}
