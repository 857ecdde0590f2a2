import { moduleFaultOf } from '../fault';
import {
  excludes,
  pathOf,
  withVersion,
  type IDescriptor,
  type IIvyDependency
} from '../pom/descriptor';
import type { GlobalExclusions } from '../request';
import type { Descriptors } from './descriptors';
import type { Files } from './files';

/** How a release was reached, from the nearest module to the request. */
export interface ITrail {
  readonly parent: ITrail | undefined;
  readonly dependency: IIvyDependency | undefined;
  readonly descriptor: IDescriptor | undefined;
}

export interface ILookaheadOptions {
  readonly descriptors: Descriptors;
  readonly files: Files;
  readonly exclusions: GlobalExclusions;
  readonly maxReleases: number;
}

/** A guess needs no more of a trail, and a long chain stays cheap. */
const HORIZON = 32;

/**
 * Requests, all at once, the files that the walk will probably ask for one by
 * one. It decides nothing: a wrong guess costs a request, or a wait.
 */
export class Lookahead {
  constructor(options: ILookaheadOptions) {
    this._options = options;
    void options.files.firstRequest.then(() => {
      const deferred = this._deferred;
      this._deferred = undefined;
      deferred?.forEach(([dependency, from]) => this.follow(dependency, from));
    });
  }

  /** Starts on a dependency and all below it, unless that was done before. */
  follow(dependency: IIvyDependency, from: ITrail): void {
    if (this._deferred) {
      this._deferred.push([dependency, from]);
    } else if (
      !this._followed.has(dependency.key) &&
      this._followed.size < this._options.maxReleases &&
      !isOverruled(dependency, from)
    ) {
      this._followed.add(dependency.key);
      // The walk meets the same fault, if it matters.
      this._explore(dependency, from).catch(moduleFaultOf);
    }
  }

  private async _explore(
    dependency: IIvyDependency,
    from: ITrail
  ): Promise<void> {
    const { descriptors, files, exclusions } = this._options;
    const named = dependency.files.filter(file => file.scope);
    const descriptor = await descriptors.load(dependency, named[0]);
    const trail = { parent: from, dependency, descriptor };
    for (const next of dependency.transitive ? descriptor.dependencies : []) {
      if (next.scopes.length && !exclusions(next) && !isCut(next, trail)) {
        this.follow(withManagedVersion(next, from), trail);
      }
    }
    // After the POMs, since more requests hang on those.
    const { repository, stem, mainFile } = descriptor;
    for (const file of named.length ? named : [mainFile]) {
      if (file?.extension === 'jar') {
        void files.size(repository, pathOf(stem, file));
      }
    }
  }

  private readonly _options: ILookaheadOptions;
  /** There is no waiting to save while the cache has every answer. */
  private _deferred: [IIvyDependency, ITrail][] | undefined = [];
  private readonly _followed = new Set<string>();
}

function steps(trail: ITrail | undefined): ITrail[] {
  const nearest = [];
  for (; trail && nearest.length < HORIZON; trail = trail.parent) {
    nearest.push(trail);
  }
  return nearest;
}

function isCut(dependency: IIvyDependency, trail: ITrail): boolean {
  return steps(trail).some(step =>
    step.dependency?.exclusions.some(rule => excludes(rule, dependency))
  );
}

/** Whether a module further up forces its own version. */
function isOverruled({ module }: IIvyDependency, from: ITrail): boolean {
  return steps(from.parent).some(
    ({ descriptor }) => descriptor && forcedBy(descriptor).has(module)
  );
}

const FORCED = new WeakMap<IDescriptor, ReadonlySet<string>>();

function forcedBy(descriptor: IDescriptor): ReadonlySet<string> {
  let modules = FORCED.get(descriptor);
  if (!modules) {
    modules = new Set(
      descriptor.dependencies
        .filter(each => each.forced && each.scopes.includes('compile'))
        .map(each => each.module)
    );
    FORCED.set(descriptor, modules);
  }
  return modules;
}

function withManagedVersion(
  dependency: IIvyDependency,
  from: ITrail
): IIvyDependency {
  const version = steps(from)
    .map(step => step.descriptor?.management.get(dependency.module)?.version)
    .findLast(managed => managed !== undefined);
  return withVersion(dependency, version);
}
