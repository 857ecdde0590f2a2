import type { ISharedNotebook } from '@jupyter/ydoc';
import type { SpecEdit } from '../../core/model';
import type { Run } from './characters';

/** What one of our edits did to the configuration cell. It holds none of its text. */
export interface IOperation {
  /** The edits to the spec. Null where they hold a secret. */
  readonly edits: readonly SpecEdit[] | null;
  /** Present where `-f` came or went. */
  readonly force?: boolean;
  /** The key of the configuration cell. */
  readonly cell: string;
  /** The keys of other cells that it made, for comments and code. */
  readonly asides: readonly string[];
  /** A reconciliation has no `hash` here, since it starts from what Yjs merged. */
  readonly before: { readonly runs: readonly Run[]; readonly hash?: string };
  readonly after: { readonly runs: readonly Run[]; readonly hash: string };
}

export interface IStep extends IOperation {
  readonly version: typeof VERSION;
  readonly author: number;
  /** How many steps of each author its page knew, itself included. */
  readonly seen: Readonly<Record<number, number>>;
}

const VERSION = 2;

/** The part of Yjs's document that the shared models' types leave out. */
interface IYDoc {
  readonly clientID: number;
  getArray(name: string): {
    toArray(): string[];
    push(items: string[]): void;
    observe(listener: () => void): void;
  };
}

/** Our edits, in an order that all pages agree on. It is shared, but never saved. */
export class Journal {
  constructor(notebook: ISharedNotebook, onChange: () => void) {
    this._doc = (notebook as unknown as { ydoc: IYDoc }).ydoc;
    this._entries = this._doc.getArray('jupyterlab-spark-deps:journal');
    this._entries.observe(onChange);
  }

  get author(): number {
    return this._doc.clientID;
  }

  steps(): IStep[] {
    return this._entries
      .toArray()
      .map(entry => JSON.parse(entry) as IStep)
      .filter(({ version }) => version === VERSION);
  }

  /** Call it within the edit's transaction, so that the two travel together. */
  add(operation: IOperation): IStep {
    const { author } = this;
    const seen: Record<number, number> = { [author]: 1 };
    for (const step of this.steps()) {
      seen[step.author] = (seen[step.author] ?? 0) + 1;
    }
    const step: IStep = { version: VERSION, author, seen, ...operation };
    this._entries.push([JSON.stringify(step)]);
    return step;
  }

  private readonly _doc: IYDoc;
  private readonly _entries: ReturnType<IYDoc['getArray']>;
}

/** Counts from 1 for each author. */
export function numberOf(step: IStep): number {
  return step.seen[step.author] ?? 0;
}

/** Every step has seen itself. */
export function hasSeen(step: IStep, other: IStep): boolean {
  return (step.seen[other.author] ?? 0) >= numberOf(other);
}

/** The steps that no other has seen. More than one means concurrent edits. */
export function headsOf(steps: readonly IStep[]): IStep[] {
  const lastOfEach = [...new Map(steps.map(s => [s.author, s])).values()];
  return lastOfEach.filter(
    step => !lastOfEach.some(other => other !== step && hasSeen(other, step))
  );
}
