/** A method, or something that leads to methods, such as a virtual call. */
export class Node {
  /** `isOwn` is whether it belongs to a listed jar's own code. */
  constructor(readonly isOwn = false) {}

  readonly ahead: IEdge[] = [];
  readonly behind: IEdge[] = [];

  leadsTo(node: Node, chance: number): void {
    const edge = { from: this, to: node, chance };
    this.ahead.push(edge);
    node.behind.push(edge);
  }
}

export interface IEdge {
  readonly from: Node;
  readonly to: Node;
  readonly chance: number;
}

/** A way must be this much likelier than a known one to be followed again. */
const GAIN = 1.05;

/** For each of the own nodes, the chance that `start` gets there by way of such nodes alone. */
export function waysFrom(start: Node, least: number): Map<Node, number> {
  return likeliestWays(start, least, (node, offer) => {
    for (const { to, chance } of node.ahead) {
      if (to.isOwn) {
        offer(to, chance);
      }
    }
  });
}

/**
 * For each node, the chance that it gets to `end`. A dependency is taken to do
 * all that it can: the main road through a framework has too many turns to guess.
 */
export function waysTo(end: Node, least: number): Map<Node, number> {
  return likeliestWays(end, least, (node, offer) => {
    for (const { from, chance } of node.behind) {
      offer(from, from.isOwn || node.isOwn ? chance : 1);
    }
  });
}

/** The chance of the likeliest way to each node, where that is at least `least`. */
function likeliestWays(
  start: Node,
  least: number,
  steps: (node: Node, offer: (next: Node, chance: number) => void) => void
): Map<Node, number> {
  const chances = new Map([[start, 1]]);
  const due = new Set([start]);
  for (const node of due) {
    due.delete(node);
    const sofar = chances.get(node) ?? 0;
    steps(node, (next, step) => {
      const chance = sofar * step;
      if (chance >= least && chance > GAIN * (chances.get(next) ?? 0)) {
        chances.set(next, chance);
        due.add(next);
      }
    });
  }
  return chances;
}
