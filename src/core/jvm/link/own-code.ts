import { packageOf } from '../classes/names';
import { libraryOf } from '../jar/own-packages';
import type { IFault } from './loaded';
import type { MountedJar } from './mounted-jar';

/** A jar with more classes of its own is taken for a released library. */
const MOST_OF_A_JOB = 300;

/** The classes that a requested jar's authors wrote, and how many each trouble touches. */
export class OwnCode {
  readonly classes: ReadonlySet<string>;
  readonly isLargeLibrary: boolean;

  constructor(jar: MountedJar, packages: Iterable<string>) {
    this._libraries = new Set([...packages].map(libraryOf));
    this.classes = new Set([...packages].flatMap(name => jar.classesIn(name)));
    this.isLargeLibrary = this.classes.size > MOST_OF_A_JOB;
  }

  /** Whether a package lies under the same prefix as some of these classes. */
  isOfSameLibrary(folder: string): boolean {
    return this._libraries.has(libraryOf(folder));
  }

  note(fault: IFault): void {
    const trouble = troubleOf(fault);
    if (trouble && this.classes.has(fault.caller)) {
      const callers = this._callers.get(trouble) ?? new Set();
      this._callers.set(trouble, callers.add(fault.caller));
    }
  }

  /** The share of the classes that lack the same library, or are too new as well. */
  spreadOf(fault: IFault): number {
    const callers = this._callers.get(troubleOf(fault) ?? '');
    return callers ? callers.size / this.classes.size : 0;
  }

  private readonly _libraries: ReadonlySet<string>;
  private readonly _callers = new Map<string, Set<string>>();
}

function troubleOf({ kind, target }: IFault): string | undefined {
  if (kind === 'missing-class') {
    return `${kind} ${libraryOf(packageOf(target))}`;
  }
  return kind === 'too-new' ? kind : undefined;
}
