import { waysFrom, type Node } from './graph';

/** What a call is less likely to run does not count towards its work. */
const LEAST_OF_WORK = 0.2;
/** A sum takes this many methods one by one, and as many for all the rest. */
const SAMPLE = 300;

/** A large library that the cell lists. */
export class Library {
  constructor(
    readonly subject: string,
    /** The methods that its authors wrote, each with its class. */
    readonly methods: ReadonlyMap<Node, string>
  ) {}

  /** The share of all its methods' work that meets something with these chances. */
  shareOfWork(chances: ReadonlyMap<Node, number>): number {
    this._allWork ??= estimateSum([...this.methods.keys()], method =>
      this._workOf(method)
    );
    const work = estimateSum(
      [...chances.keys()].filter(node => this.methods.has(node)),
      method => (chances.get(method) ?? 0) * this._workOf(method)
    );
    return work / (this._allWork || 1);
  }

  /**
   * How many of the library's methods a call can be expected to run. Those that
   * run the most, such as opening a workbook, are what the library is for.
   */
  private _workOf(method: Node): number {
    let work = this._work.get(method);
    if (work === undefined) {
      work = 0;
      for (const [node, chance] of waysFrom(method, LEAST_OF_WORK)) {
        work += this.methods.has(node) ? chance : 0;
      }
      this._work.set(method, work);
    }
    return work;
  }

  private _allWork?: number;
  private readonly _work = new Map<Node, number>();
}

/** The methods that call the most are not left to chance, since one can outweigh thousands. */
function estimateSum(
  methods: readonly Node[],
  valueOf: (method: Node) => number
): number {
  const sumOf = (some: readonly Node[]) =>
    some.reduce((sum, method) => sum + valueOf(method), 0);
  const rest = [...methods].sort((a, b) => b.ahead.length - a.ahead.length);
  const busiest = rest.splice(0, SAMPLE);
  const stride = Math.ceil(rest.length / SAMPLE);
  const sample = rest.filter((_, index) => index % stride === stride >> 1);
  return sumOf(busiest) + (sumOf(sample) * rest.length) / (sample.length || 1);
}
