import type { IRequirement } from '../../jvm';
import {
  isSafeModule,
  isSafeName,
  resolve,
  type IEdge,
  type IResolution
} from '../../maven';
import { EMPTY_SPEC, formatCoordinate, type ICoordinate } from '../../model';
import { OTHER_MODULES, readJarName } from '../../platform';
import { resolveRequestFor } from '../checks/requests';
import { BuiltInJars } from '../checks/resolution/built-in-jars';
import { locate } from './cluster/published';
import { hasAllClasses } from './cluster/source';
import type { IJarContext } from './context';
import { storedName, type IListedJar, type IResolvedFiles } from './listed';
import { addsUnseenJars } from './settings';

export interface IJarToLink extends IListedJar {
  /** What its POM requires and nothing provides, where that is known. */
  readonly unmet?: readonly IRequirement[];
}

/**
 * Tells each jar what its POM requires and nothing provides. That happens
 * where the settings exclude a module, or a jar is listed without its
 * dependencies. A jar whose requirements can't be looked up is left as it is.
 */
export function withUnmetRequirements(
  jars: readonly IListedJar[],
  { spec, resolution }: IResolvedFiles,
  context: IJarContext
): Promise<IJarToLink[]> {
  const { cluster, sparkHome, library } = context;
  const provided = new BuiltInJars([
    ...(cluster.jars ?? sparkHome),
    ...jars.map(({ name }) => name),
    ...spec.jars.map(storedName)
  ]);
  const seesAll = hasAllClasses(context) && !addsUnseenJars(spec, cluster);

  const unmetOf = async (jar: IListedJar): Promise<IRequirement[]> => {
    const required = await requiredBy(jar, resolution, context);
    const group = (jar.coordinate ?? readJarName(jar.name))?.group;
    const unmet = required.filter(
      module =>
        provided.versionsNamed(module.artifact).length === 0 &&
        (seesAll || isOwnModule(module, group))
    );
    return Promise.all(
      unmet.map(async module => ({
        ...module,
        packages: await library.packages(await locate(module, context))
      }))
    );
  };
  return Promise.all(
    jars.map(jar =>
      unmetOf(jar).then(
        unmet => ({ ...jar, unmet }),
        () => jar
      )
    )
  );
}

/** Jars that we can't see may hold any library, but hardly one half of this one. */
function isOwnModule({ group }: ICoordinate, own?: string): boolean {
  return group === own && !OTHER_MODULES.some(each => each.group === group);
}

/** Less what Spark downloads. Rejects where no POM tells. */
async function requiredBy(
  { coordinate, name, address }: IListedJar,
  resolution: IResolution | null,
  context: IJarContext
): Promise<ICoordinate[]> {
  if (coordinate && resolution) {
    return dependenciesOf(coordinate, resolution, 'excluded-by-setting');
  }
  const { cluster, repositories, client, limits, library } = context;
  // Only a name that tells its group is looked up, and a team's jar has none.
  const published = readJarName(name);
  if (published?.group && published.version) {
    const packages = [formatCoordinate(published)];
    const request = resolveRequestFor(
      { ...EMPTY_SPEC, packages },
      { ...cluster, defaults: {} },
      repositories
    );
    const { signal } = library.options;
    const options = { limits, signal, cache: context.resolutions };
    const own = await resolve(request, client, options);
    return dependenciesOf(published, own, 'kept', 'evicted', 'failed');
  }
  const { dependencies } = await library.index(address);
  if (!dependencies) {
    throw new Error(`${name} holds no POM`);
  }
  return dependencies.flatMap(({ group, artifact, version, required }) =>
    required &&
    version &&
    isSafeName(version) &&
    isSafeModule({ group, artifact })
      ? { group, artifact, version }
      : []
  );
}

function dependenciesOf(
  release: ICoordinate,
  { modules }: IResolution,
  ...outcomes: IEdge['outcome']['type'][]
): ICoordinate[] {
  const id = formatCoordinate(release);
  if (modules[id]?.state !== 'kept') {
    throw new Error(`The POM of ${id} was not read`);
  }
  return modules[id].dependencies
    .filter(({ outcome }) => outcomes.includes(outcome.type))
    .filter(edge => isSafeModule(edge) && isSafeName(edge.version))
    .map(({ group, artifact, version }) => ({ group, artifact, version }));
}
