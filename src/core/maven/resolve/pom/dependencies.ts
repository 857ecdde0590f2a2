import type { IEdition } from '../edition';
import type { IPlatformDependency } from '../resolution';
import {
  fileOfType,
  PLAIN_JAR,
  plainDependency,
  type IFile,
  type IIvyDependency,
  type Scope
} from './descriptor';
import type { Management } from './management';
import type { IPomDependency } from './pom';
import type { Properties } from './properties';

const SCOPES: readonly Scope[] = ['compile', 'runtime'];
const KNOWN_SCOPES = ['runtime', 'provided', 'test', 'system'] as const;
const PLATFORM_GROUPS = new Set([
  'org.apache.hadoop',
  'org.apache.spark',
  'org.scala-lang'
]);

/** Gathers a POM's dependencies, in the order in which Ivy visits them. */
export class DependencyCollector {
  readonly dependencies: IIvyDependency[] = [];
  readonly builtAgainst: IPlatformDependency[] = [];

  constructor(owner: string, properties: Properties, edition: IEdition) {
    this._owner = owner;
    this._properties = properties;
    this._ivy = edition.ivy;
  }

  declare(source: IPomDependency, management: Management): void {
    const expand = (text?: string) => this._properties.expand(text) ?? '';
    const group = expand(source.group);
    const artifact = expand(source.artifact);
    const managed = management.get(`${group}:${artifact}`);
    const version = expand(source.version) || (managed?.version ?? '');
    const plain = plainDependency({ group, artifact, version }, 'declared');
    if (plain.module === this._owner) {
      return;
    }

    const named = expand(source.scope) || managed?.scope;
    const scope = KNOWN_SCOPES.find(known => known === named) ?? 'compile';
    if (PLATFORM_GROUPS.has(group) && scope !== 'test' && scope !== 'system') {
      this.builtAgainst.push({ group, artifact, version, scope });
    }
    const loadedIn = SCOPES.find(each => each === scope && !source.optional);
    const file = namedFile(expand(source.type), expand(source.classifier));
    const rules = source.exclusions.length
      ? source.exclusions
      : (managed?.exclusions ?? []);
    // Ivy 2.4 takes `*:*` as any other rule, so it drops the module's own jar too.
    const narrow = rules.filter(
      rule => this._ivy === '2.4' || rule.group !== '*' || rule.artifact !== '*'
    );

    // From 2.5, Ivy folds the entries for one release into the first.
    const { key } = plain;
    const position = this._ivy === '2.4' ? undefined : this._positions.get(key);
    const earlier =
      position === undefined ? undefined : this.dependencies[position];
    const scopes = SCOPES.filter(
      each => each === loadedIn || earlier?.scopes.includes(each)
    );
    const [narrowest] = scopes;
    const dependency = Object.assign(plain, {
      scopes,
      transitive: earlier?.transitive ?? narrow.length === rules.length,
      exclusions: [
        ...(earlier?.exclusions ?? []),
        ...(narrowest
          ? narrow.map(rule => ({ ...rule, scope: narrowest }))
          : [])
      ],
      files: this._filesOf(earlier, file, loadedIn),
      wantsMainFile: !!earlier?.wantsMainFile || (!file && !!loadedIn),
      source: earlier?.source ?? source
    });
    this._positions.set(key, position ?? this.dependencies.length);
    this.dependencies[position ?? this.dependencies.length] = dependency;
  }

  /** Takes another POM's dependency as it is. Ivy forces it only in that POM. */
  adopt(dependency: IIvyDependency): void {
    if (dependency.module !== this._owner) {
      this.dependencies.push({ ...dependency, forced: false });
    }
  }

  private _filesOf(
    earlier: IIvyDependency | undefined,
    file: IFile | undefined,
    scope: Scope | undefined
  ): IIvyDependency['files'] {
    const files = [...(earlier?.files ?? [])];
    const namedBy = this._owner;
    // Before 2.5.2, naming any file makes Ivy forget the plain entry beside it.
    if (earlier && this._ivy === '2.5.3' && !(file && files.length)) {
      const onlyRuntime = file && earlier.scopes.join() === 'runtime';
      files.push({
        ...PLAIN_JAR,
        scope: onlyRuntime ? 'runtime' : scope,
        namedBy
      });
    }
    return file ? [...files, { ...file, scope, namedBy }] : files;
  }

  private readonly _owner: string;
  private readonly _properties: Properties;
  private readonly _ivy: IEdition['ivy'];
  private readonly _positions = new Map<string, number>();
}

function namedFile(type: string, classifier: string): IFile | undefined {
  if (type === 'test-jar') {
    return { type, extension: 'jar', classifier: classifier || 'tests' };
  }
  const kind = type || 'jar';
  return classifier || kind !== 'jar'
    ? fileOfType(kind, classifier || undefined)
    : undefined;
}
