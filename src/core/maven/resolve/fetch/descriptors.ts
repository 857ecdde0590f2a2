import { formatCoordinate, type ICoordinate } from '../../../model';
import type { IEdition } from '../edition';
import { FaultError, moduleFaultOf } from '../fault';
import { PLAIN_JAR, type IDescriptor, type IFile } from '../pom/descriptor';
import { cachedManagement, NO_MANAGEMENT } from '../pom/management';
import { reinterpret } from '../pom/reinterpret';
import type { ModuleId } from '../resolution';
import { normalizeVersion } from '../version-range';
import type { Located, RepositoryChain } from './chain';

export interface IDescriptorsOptions {
  readonly edition: IEdition;
  readonly parentDepth: number;
  /** Loads a POM's BOMs all at once, at the price of Ivy's exact order. */
  readonly parallel: boolean;
}

/**
 * Turns coordinates into descriptors.
 *
 * The order of calls matters. Ivy reads a POM once, and afterwards takes it
 * from its cache, where properties are already expanded. So only the first
 * child of a parent can override the properties that the parent uses.
 */
export class Descriptors {
  constructor(chain: RepositoryChain, options: IDescriptorsOptions) {
    this._chain = chain;
    this._options = options;
  }

  /** Rejects with a `FaultError`. The file is what proves a release without a POM. */
  load(wanted: ICoordinate, file = PLAIN_JAR): Promise<IDescriptor> {
    return this._load(wanted, file, []);
  }

  private async _load(
    wanted: ICoordinate,
    file: IFile,
    heirs: readonly ModuleId[]
  ): Promise<IDescriptor> {
    const located = await this._chain.locate(wanted, file);
    const id = formatCoordinate(located);
    if (heirs.includes(id)) {
      const reason = 'parent-cycle';
      throw new FaultError({ type: 'unreadable-pom', pom: id, reason });
    }
    const known = this._known.get(id);
    if (known) {
      return (known.again ??= known.first.then(asCached));
    }
    const first = this._describe(located, [...heirs, id]);
    this._known.set(id, { first });
    return first;
  }

  private async _describe(
    located: Located,
    lineage: readonly ModuleId[]
  ): Promise<IDescriptor> {
    if (!('pom' in located)) {
      return { ...located, ...WITHOUT_POM };
    }
    const { edition, parallel } = this._options;
    const loadAll = async (coordinates: readonly ICoordinate[]) => {
      const load = (each: ICoordinate) => this._loadAncestor(each, lineage);
      if (parallel) {
        return Promise.all(coordinates.map(load));
      }
      const descriptors = [];
      for (const coordinate of coordinates) {
        descriptors.push(await load(coordinate));
      }
      return descriptors;
    };
    return reinterpret(located, loadAll, edition);
  }

  private async _loadAncestor(
    ancestor: ICoordinate,
    heirs: readonly ModuleId[]
  ): Promise<IDescriptor> {
    const at = this._options.parentDepth;
    if (heirs.length > at) {
      throw new FaultError({ type: 'limit', limit: 'parentDepth', at });
    }
    const wanted = { ...ancestor, version: normalizeVersion(ancestor.version) };
    try {
      return await this._load(wanted, PLAIN_JAR, heirs);
    } catch (error) {
      const { type } = moduleFaultOf(error);
      const parent = formatCoordinate(wanted);
      throw type === 'missing-module' || type === 'impossible-name'
        ? new FaultError({ type: 'missing-parent', parent })
        : error;
    }
  }

  private readonly _chain: RepositoryChain;
  private readonly _options: IDescriptorsOptions;
  private readonly _known = new Map<
    ModuleId,
    { first: Promise<IDescriptor>; again?: Promise<IDescriptor> }
  >();
}

const WITHOUT_POM = {
  mainFile: PLAIN_JAR,
  dependencies: [],
  management: NO_MANAGEMENT,
  properties: [],
  builtAgainst: [],
  repositories: []
};

/** One copy of each, so that `reinterpret` can tell an unchanged parent. */
const CACHED = new WeakMap<IDescriptor, IDescriptor>();

function asCached(descriptor: IDescriptor): IDescriptor {
  const cached = CACHED.get(descriptor) ?? {
    ...descriptor,
    dependencies: descriptor.dependencies.map(dependency => ({
      ...dependency,
      forced: true,
      source: undefined
    })),
    management: cachedManagement(descriptor.management),
    fromCache: true
  };
  CACHED.set(descriptor, cached);
  return cached;
}
