import { FaultError } from '../fault';
import type { ModuleId } from '../resolution';

const REFERENCE = /\$\{([^}$]*)\}/g;

/** Far beyond any real POM. A cycle or a doubling definition soon gets there. */
const MAX_NESTING = 200;
const MAX_LENGTH = 10_000;

export type PropertyLayer = Pick<ReadonlyMap<string, string>, 'get'>;

/** A POM's properties, in layers. The first layer to define a name wins. */
export class Properties {
  constructor(pom: ModuleId) {
    this._pom = pom;
  }

  add(...layers: PropertyLayer[]): void {
    this._layers.push(...layers);
    this._expanded = undefined;
  }

  get(name: string): string | undefined {
    return this._layers.find(layer => layer.get(name) !== undefined)?.get(name);
  }

  /** Expands and trims a value. An undefined property stays as it is written. */
  expand(text: string | undefined): string | undefined {
    return text === undefined ? undefined : this._substitute(text, 0).trim();
  }

  private _substitute(text: string, nesting: number): string {
    if (!text.includes('${')) {
      return text;
    }
    let length = 0;
    return text.replace(REFERENCE, (reference, name: string) => {
      const value = this._valueOf(name, nesting) ?? reference;
      length += value.length;
      if (length > MAX_LENGTH) {
        throw this._runaway();
      }
      return value;
    });
  }

  private _valueOf(name: string, nesting: number): string | undefined {
    if (nesting > MAX_NESTING) {
      throw this._runaway();
    }
    const expanded = (this._expanded ??= new Map<string, string | undefined>());
    if (!expanded.has(name)) {
      const value = this.get(name);
      expanded.set(name, value && this._substitute(value, nesting + 1));
    }
    return expanded.get(name);
  }

  private _runaway(): FaultError {
    return new FaultError({
      type: 'unreadable-pom',
      pom: this._pom,
      reason: 'property-cycle'
    });
  }

  private readonly _pom: ModuleId;
  private readonly _layers: PropertyLayer[] = [];
  private _expanded: Map<string, string | undefined> | undefined;
}
