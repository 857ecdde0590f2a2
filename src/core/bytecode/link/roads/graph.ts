/** A method, or something that leads to methods, such as a virtual call. */
export class Node {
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

/** For each node, the chance of the likeliest way from `start`, if that is at least `least`. */
export function likeliestWays(
  start: Node,
  direction: 'ahead' | 'behind',
  least: number
): Map<Node, number> {
  const chances = new Map([[start, 1]]);
  const due = new Set([start]);
  for (const node of due) {
    due.delete(node);
    const sofar = chances.get(node) ?? 0;
    for (const edge of node[direction]) {
      const next = direction === 'ahead' ? edge.to : edge.from;
      const chance = sofar * edge.chance;
      if (chance >= least && chance > GAIN * (chances.get(next) ?? 0)) {
        chances.set(next, chance);
        due.add(next);
      }
    }
  }
  return chances;
}
