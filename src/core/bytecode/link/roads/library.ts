import { likeliestWays, type Node } from './graph';

/** What a call is less likely to run does not count towards its work. */
const LEAST_OF_WORK = 0.2;
/** A sum over more methods is estimated from this many. */
const SAMPLE = 400;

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
      [...chances].filter(([node]) => this.methods.has(node)),
      ([method, chance]) => chance * this._workOf(method)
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
      for (const [node, chance] of likeliestWays(
        method,
        'ahead',
        LEAST_OF_WORK
      )) {
        work += this.methods.has(node) ? chance : 0;
      }
      this._work.set(method, work);
    }
    return work;
  }

  private _allWork?: number;
  private readonly _work = new Map<Node, number>();
}

function estimateSum<T>(
  items: readonly T[],
  valueOf: (item: T) => number
): number {
  const stride = Math.ceil(items.length / SAMPLE);
  const sample = items.filter((_, index) => index % stride === 0);
  const sum = sample.reduce((total, item) => total + valueOf(item), 0);
  return (sum * items.length) / (sample.length || 1);
}
