import {
  canonicalRepository,
  normalizeVersion,
  Routes,
  type IEdge,
  type IResolution,
  type ModuleId
} from '../../../maven';
import {
  formatCoordinate,
  formatModule,
  parseCoordinate,
  REPOSITORIES_SETTING,
  splitList,
  type IModule,
  type ISpec
} from '../../../model';
import type { IClusterProfile } from '../../../platform';
import { BuiltInJars } from './built-in-jars';

export interface IResolutionCheck {
  readonly spec: ISpec;
  readonly cluster: Partial<IClusterProfile>;
  readonly resolution: IResolution;
  /** Whether the Livy host has no repositories but those that were asked. */
  readonly repositoriesKnown: boolean;
  /** sparkmagic's `livy_session_startup_timeout_seconds`. */
  readonly startTimeoutSeconds?: number;
}

/** What the rules share: the input, and who is to blame for each module. */
export class CheckContext {
  readonly spec: ISpec;
  readonly cluster: Partial<IClusterProfile>;
  readonly resolution: IResolution;
  readonly startTimeoutSeconds: number | undefined;
  readonly repositoriesKnown: boolean;
  /** Those that the spec names and the resolution did not ask. */
  readonly unaskedRepositories: readonly string[];
  readonly routes: Routes;
  readonly builtInJars: BuiltInJars;

  constructor(input: IResolutionCheck) {
    const { spec, cluster, resolution } = input;
    this.spec = spec;
    this.cluster = cluster;
    this.resolution = resolution;
    this.startTimeoutSeconds = input.startTimeoutSeconds;
    this.repositoriesKnown =
      input.repositoriesKnown && !spec.conf['spark.jars.ivySettings'];
    this.unaskedRepositories = splitList(
      spec.conf[REPOSITORIES_SETTING]
    ).filter(url => !this.wasAsked(url));
    this.routes = new Routes(resolution, resolution.packages);
    this.builtInJars = new BuiltInJars(cluster.jars ?? []);
    this._listed = new Set(resolution.packages.map(formatModule));
    for (const item of spec.packages) {
      const coordinate = parseCoordinate(item);
      if (coordinate) {
        const version = normalizeVersion(coordinate.version);
        this._items.set(formatCoordinate({ ...coordinate, version }), item);
      }
    }
  }

  /** A listed package as the cell spells it. */
  itemOf(listed: IEdge): string {
    const id = formatCoordinate(listed);
    return this._items.get(id) ?? id;
  }

  /** The listed package that brings a release by the shortest route. */
  blame(module: ModuleId): string {
    const listed = this.routes.startOf(module);
    return listed ? this.itemOf(listed) : module;
  }

  /** Sorts things by the listed package that brings each. */
  byPackage<T>(
    things: readonly T[],
    idOf: (thing: T) => ModuleId
  ): [string, Group<T>][] {
    return [...groupBy(things, thing => this.blame(idOf(thing)))];
  }

  isListed(module: IModule): boolean {
    return this._listed.has(formatModule(module));
  }

  wasAsked(repository: string): boolean {
    const url = canonicalRepository(repository);
    return this.resolution.request.repositories.some(
      each => canonicalRepository(each) === url
    );
  }

  /** A Spark setting: the cell's, else the cluster's. */
  setting(key: string): string | undefined {
    return this.spec.conf[key] ?? this.cluster.defaults?.[key];
  }

  private readonly _listed: ReadonlySet<string>;
  private readonly _items = new Map<ModuleId, string>();
}

export type Group<T> = [T, ...T[]];

export function groupBy<T>(
  things: readonly T[],
  keyOf: (thing: T) => string
): Map<string, Group<T>> {
  const groups = new Map<string, Group<T>>();
  for (const thing of things) {
    const key = keyOf(thing);
    const group = groups.get(key);
    if (group) {
      group.push(thing);
    } else {
      groups.set(key, [thing]);
    }
  }
  return groups;
}
