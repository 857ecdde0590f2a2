import type { IModule } from '../../../model';
import type { IPomDependency } from './pom';
import type { Properties } from './properties';

interface IDefaults {
  readonly scope: string | undefined;
  readonly exclusions: readonly IModule[];
}

export interface IManaged extends IDefaults {
  readonly version: string | undefined;
  /** As Ivy's cache has them: laid over the entries that this one replaced. */
  readonly cached: IDefaults;
  /** For a child to expand again with its own properties. */
  readonly source?: IPomDependency;
}

/** `<dependencyManagement>` by `group:artifact`. Ivy ignores type and classifier. */
export type Management = ReadonlyMap<string, IManaged>;

export const NO_MANAGEMENT: Management = new Map();

/** Gathers a POM's management. The last entry for a module wins. */
export class ManagementBuilder {
  constructor(inherited: Management, properties: Properties) {
    this._inherited = inherited;
    this._properties = properties;
  }

  /** The inherited map itself until something is added, as most POMs add nothing. */
  get entries(): Management {
    return this._own ?? this._inherited;
  }

  declare(source: IPomDependency): void {
    const expand = (text?: string) => this._properties.expand(text);
    this._put(`${expand(source.group)}:${expand(source.artifact)}`, {
      version: expand(source.version),
      scope: expand(source.scope),
      exclusions: source.exclusions,
      source
    });
  }

  import(bom: Management): void {
    for (const [module, { version, scope, exclusions }] of bom) {
      this._put(module, { version, scope, exclusions, source: undefined });
    }
  }

  private _put(module: string, entry: Omit<IManaged, 'cached'>): void {
    const replaced = this.entries.get(module)?.cached;
    const cached = replaced
      ? {
          scope: entry.scope ?? replaced.scope,
          exclusions: entry.exclusions.concat(
            replaced.exclusions.slice(entry.exclusions.length)
          )
        }
      : entry;
    this._own ??= new Map(this._inherited);
    this._own.set(module, { ...entry, cached });
  }

  private readonly _inherited: Management;
  private readonly _properties: Properties;
  private _own: Map<string, IManaged> | undefined;
}

/** Management as Ivy reads it back from its cache: expanded for good. */
export function cachedManagement(management: Management): Management {
  return new Map(
    [...management].map(([module, { version, cached }]) => [
      module,
      { version, scope: cached.scope, exclusions: cached.exclusions, cached }
    ])
  );
}
