import type { MemberKey } from '../classes/class';
import type { ILoaded } from './loaded';
import type { MountedJar } from './mounted-jar';
import type { OwnCode } from './own-code';
import type { Reachability } from './report';

/** Stands for making an instance, which lets its methods be called. */
export const INSTANCE = '<new>';
/** Stands for every method of a class. */
export const EVERYTHING = '<all>';

/** A method, or one of the two above. */
export type LinkStep = MemberKey;

/** A class by name, since the loaded one may be forgotten in between. */
export interface IClassAt {
  readonly name: string;
  readonly jar: MountedJar;
}

export interface ILinkTask extends IClassAt {
  /** The requested dependency that leads here. */
  readonly subject: string;
  readonly steps: LinkStep[];
}

/** The code that is yet to be looked at, at one degree of certainty. */
export class Agenda {
  /** Classes whose static initializers were added, with those of their parents. */
  readonly initialized = new WeakSet<ILoaded>();

  /** It starts with all of the `own` classes, which are too many to make a task of each at once. */
  constructor(
    readonly reach: Reachability,
    private readonly _own: ReadonlyMap<MountedJar, OwnCode> = new Map()
  ) {
    this._ownTasks = tasksFor(_own);
    _own.forEach(({ classes }) => (this._ownLeft += classes.size));
  }

  get size(): number {
    return this._ownLeft + this._tasks.size;
  }

  isOwn({ name, jar }: IClassAt): boolean {
    return this._own.get(jar)?.classes.has(name) ?? false;
  }

  /** Whether a step was ever added. */
  has(at: IClassAt, step: LinkStep): boolean {
    return (
      this.isOwn(at) ||
      (this._added[at.jar.loader].get(at.name)?.has(step) ?? false)
    );
  }

  add(at: IClassAt, step: LinkStep, subject: string): void {
    if (this.has(at, step)) {
      return;
    }
    const { name, jar } = at;
    const added = this._added[jar.loader];
    added.set(name, (added.get(name) ?? new Set<LinkStep>()).add(step));
    const key = jar.loader === 'user' ? name : `/${name}`;
    if (!this._tasks.get(key)?.steps.push(step)) {
      this._tasks.set(key, { name, jar, subject, steps: [step] });
    }
  }

  take(count: number): ILinkTask[] {
    if (this._ownLeft > 0) {
      const length = Math.min(count, this._ownLeft);
      this._ownLeft -= length;
      return Array.from(
        { length },
        () => this._ownTasks.next().value as ILinkTask
      );
    }
    const tasks: ILinkTask[] = [];
    for (const [key, task] of this._tasks) {
      this._tasks.delete(key);
      if (tasks.push(task) === count) {
        break;
      }
    }
    return tasks;
  }

  private readonly _ownTasks: Iterator<ILinkTask>;
  private _ownLeft = 0;
  private readonly _tasks = new Map<string, ILinkTask>();
  private readonly _added = {
    spark: new Map<string, Set<LinkStep>>(),
    user: new Map<string, Set<LinkStep>>()
  };
}

function* tasksFor(own: ReadonlyMap<MountedJar, OwnCode>): Iterator<ILinkTask> {
  for (const [jar, { classes }] of own) {
    const subject = jar.label.subject ?? '';
    for (const name of classes) {
      yield { name, jar, subject, steps: [EVERYTHING] };
    }
  }
}
