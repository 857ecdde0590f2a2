import type { Release } from './release';
import type { Visit } from './visit';

/** What one module has decided about the versions of another below it. */
export interface IConflictDecision {
  chosen: Release | undefined;
  /** Versions, and the ranges that led to them. */
  readonly beaten: Set<string>;
  /** Versions that can't be compared until a range is loaded. */
  undecided: readonly Release[];
}

/**
 * The decisions on one module's versions.
 *
 * Most modules come in one version, which every module above them would
 * choose. Those decisions are written only when a second version appears, which keeps
 * a deep graph from costing the square of its size.
 */
export class Conflict {
  /** Notes that a version was chosen with no conflict. */
  walkOver(visit: Visit): void {
    this._parents.add(visit.parent?.release);
    this._walkovers.add(visit);
  }

  /** Whether a version was chosen with no conflict directly below a module. */
  hasMet(parent: Release): boolean {
    return this._parents.has(parent);
  }

  chosenBy(judge: Release): Release | undefined {
    this._writeWalkovers();
    return this._verdicts.get(judge)?.chosen;
  }

  verdictOf(judge: Release): IConflictDecision {
    this._writeWalkovers();
    return this._verdictOf(judge);
  }

  private _writeWalkovers(): void {
    if (this._walkovers.size === 0) {
      return;
    }
    const written = new Set<Visit>();
    for (const { release, parent } of this._walkovers) {
      for (let at = parent; at && !written.has(at); at = at.parent) {
        written.add(at);
        this._verdictOf(at.release).chosen = release;
      }
    }
    this._walkovers.clear();
  }

  private _verdictOf(judge: Release): IConflictDecision {
    let verdict = this._verdicts.get(judge);
    if (!verdict) {
      verdict = { chosen: undefined, beaten: new Set(), undecided: [] };
      this._verdicts.set(judge, verdict);
    }
    return verdict;
  }

  private readonly _verdicts = new Map<Release, IConflictDecision>();
  private readonly _walkovers = new Set<Visit>();
  private readonly _parents = new Set<Release | undefined>();
}
