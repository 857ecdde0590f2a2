import { charactersOf, type Run } from './characters';
import { hasSeen, headsOf, type IStep } from './journal';

/** Edits that were made without knowing of each other. */
export interface IConcurrentEdits {
  /** The reconciling author's own step. The other edits are replayed on its text. */
  readonly anchor: IStep;
  /** All that the anchor had not seen, in order. */
  readonly later: readonly IStep[];
}

/**
 * The concurrent edits that this author must reconcile. Only the author with
 * the lowest id gets them, so that two pages never reconcile at once.
 */
export function concurrentEditsFor(
  author: number,
  steps: readonly IStep[]
): IConcurrentEdits | null {
  // After two edits collide, later edits keep the damage until it is reconciled.
  const last = steps.findLastIndex(
    (step, index) =>
      step.before.hash === undefined || countSeen(step) !== index + 1
  );
  const heads = headsOf(steps.slice(0, last + 1));
  if (heads.length < 2 || Math.min(...heads.map(h => h.author)) !== author) {
    return null;
  }
  const anchor = steps.find(
    step => step.author === author && !heads.every(h => hasSeen(h, step))
  );
  return anchor
    ? { anchor, later: steps.filter(step => !hasSeen(anchor, step)) }
    : null;
}

function countSeen({ seen }: IStep): number {
  return Object.values(seen).reduce((sum, count) => sum + count, 0);
}

/** Whether nobody typed before a later step, which a replay would overwrite. */
export function beganUntyped(
  { anchor, later }: IConcurrentEdits,
  steps: readonly IStep[]
): boolean {
  const known = new Set(
    steps.filter(step => hasSeen(anchor, step)).map(step => step.before.hash)
  );
  return later.every(step => {
    const { hash, runs } = step.before;
    const past = steps.filter(other => other !== step && hasSeen(step, other));
    const beganOn = (base: IStep): boolean => {
      const merged = past.filter(other => !hasSeen(base, other));
      return (
        base.after.hash === hash ||
        (runs.length > 0 &&
          endsUntyped({ anchor: base, later: merged }, step.cell, runs))
      );
    };
    return hash === undefined || known.has(hash) || headsOf(past).some(beganOn);
  });
}

/** Whether a cell holds just the characters that the steps left in it. */
export function endsUntyped(
  { anchor, later }: IConcurrentEdits,
  cell: string,
  runs: readonly Run[]
): boolean {
  const expected = charactersOf(anchor.cell === cell ? anchor.after.runs : []);
  const removed: string[] = [];
  for (const step of later.filter(step => step.cell === cell)) {
    const before = charactersOf(step.before.runs);
    for (const character of charactersOf(step.after.runs)) {
      if (!before.delete(character)) {
        expected.add(character);
      }
    }
    before.forEach(character => removed.push(character));
  }
  removed.forEach(character => expected.delete(character));
  const actual = charactersOf(runs);
  return (
    actual.size === expected.size &&
    [...actual].every(character => expected.has(character))
  );
}
