import type { ICoordinate, IModule } from '../../../model';
import type { IPlatformDependency } from '../resolution';
import { normalizeVersion } from '../version-range';
import type { Management } from './management';
import type { IPomDependency } from './pom';
import type { PropertyLayer } from './properties';

/** The scopes that reach Spark's class path. */
export type Scope = 'compile' | 'runtime';

/** One of a release's files. */
export interface IFile {
  /** A packaging or a dependency's type. Several mean a jar. */
  readonly type: string;
  readonly extension: string;
  readonly classifier?: string;
}

export const PLAIN_JAR: IFile = { type: 'jar', extension: 'jar' };

/** A file that a dependency names by classifier or type. */
export interface INamedFile extends IFile {
  readonly scope: Scope | undefined;
  /** The module whose POM names it. */
  readonly namedBy: string;
}

export interface IIvyDependency extends ICoordinate {
  /** `group:artifact`. */
  readonly module: string;
  /** `group:artifact:version`. */
  readonly key: string;
  readonly origin: 'listed' | 'declared' | 'relocation';
  /** Empty for one that is optional, provided or for tests. */
  readonly scopes: readonly Scope[];
  /** Whether it beats every other version below the module that has it. */
  readonly forced: boolean;
  /** False where `*:*` is excluded. */
  readonly transitive: boolean;
  /** Each with the narrowest scope in which it applies. */
  readonly exclusions: readonly (IModule & { readonly scope: Scope })[];
  /** In any scope. */
  readonly files: readonly INamedFile[];
  /** Whether its author meant the main jar to be loaded. */
  readonly wantsMainFile: boolean;
  /** For a child to expand again with its own properties. */
  readonly source?: IPomDependency;
}

/** A release as Ivy understands it, with its parents and BOMs applied. */
export interface IDescriptor extends ICoordinate {
  readonly repository: string;
  /** The path of its files, up to the classifier. */
  readonly stem: string;
  /** `optional` for packaging `pom`, which has a jar only if one is there. */
  readonly mainFile?: IFile & { readonly optional?: true };
  readonly dependencies: readonly IIvyDependency[];
  readonly management: Management;
  readonly properties: readonly PropertyLayer[];
  readonly builtAgainst: readonly IPlatformDependency[];
  readonly repositories: readonly string[];
  /** Whether it declares a dependency in one version and manages it in another. */
  readonly contradictsItself?: boolean;
  /** Set on every use but the first: see `Descriptors`. */
  readonly fromCache?: true;
}

/** A dependency on a release's main jar and all that it needs. */
export function plainDependency(
  { group, artifact, version }: ICoordinate,
  origin: IIvyDependency['origin']
): IIvyDependency {
  const module = `${group}:${artifact}`;
  const normal = normalizeVersion(version);
  return {
    group,
    artifact,
    version: normal,
    module,
    key: `${module}:${normal}`,
    origin,
    scopes: ['compile'],
    forced: origin !== 'listed',
    transitive: true,
    exclusions: [],
    files: [],
    wantsMainFile: true,
    source: undefined
  };
}

/** The same dependency, on the version that management gives it, if any. */
export function withVersion(
  dependency: IIvyDependency,
  managed: string | undefined
): IIvyDependency {
  const version = normalizeVersion(managed ?? dependency.version);
  return version === dependency.version
    ? dependency
    : { ...dependency, version, key: `${dependency.module}:${version}` };
}

/** Whether a POM's exclusion, in which only a lone `*` is special, matches. */
export function excludes(rule: IModule, module: IModule): boolean {
  return (
    (rule.group === '*' || rule.group === module.group) &&
    (rule.artifact === '*' || rule.artifact === module.artifact)
  );
}

const JAR_TYPES = new Set([
  'bundle',
  'eclipse-plugin',
  'ejb',
  'hk2-jar',
  'jbi-component',
  'jbi-shared-library',
  'maven-plugin',
  'orbit'
]);

export function fileOfType(type: string, classifier?: string): IFile {
  return { type, extension: JAR_TYPES.has(type) ? 'jar' : type, classifier };
}

export function pathOf(
  stem: string,
  { classifier, extension }: Omit<IFile, 'type'>
): string {
  return `${stem}${classifier ? `-${classifier}` : ''}.${extension}`;
}
