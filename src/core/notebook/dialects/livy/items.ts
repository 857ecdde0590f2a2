import {
  hasPlaceholder,
  hasVariable,
  isCoordinate,
  isLocation,
  isTemplateCoordinate,
  LIST_SETTINGS,
  listFor,
  splitOutsideSecrets,
  type CellProblem,
  type DependencyList
} from '../../../model';
import { syntaxNote, type INote } from '../dialect';
import { DASHES, INVISIBLE, type IRange } from '../text';

/** An item of a list as it was meant. */
export interface IItem {
  readonly text: string;
  readonly range: IRange;
  /** Set where the item stands in a list that can't load it. */
  readonly belongsIn?: DependencyList;
  readonly note?: INote;
}

const ANY_DASH = new RegExp(`[${DASHES}]`, 'g');
const ANY_INVISIBLE = new RegExp(`[${INVISIBLE}]`, 'g');
const WRAPPING = /^[["'“”‘’`]+(?=[\w/])|(?<=[\w*])["'“”‘’`]+\]?$/g;
/** `group:artifact:jar:version`, as Maven prints it, and Gradle's `@jar`. */
const WITH_PACKAGING =
  /^([^:]+:[^:]+):(?:jar:(\d[^:]*)(?::(?:compile|runtime))?|(\d[^:]*)[:@]jar)$/;
/** How other tools introduce a coordinate, and the end of a sentence. */
const AROUND_COORDINATE =
  /^(?:ivy:\/\/|(?:--packages|spark\.jars\.packages)=)|(?<=\w)[.:]$/g;
/** Spaces, semicolons, and the colons of a class path. */
const OTHER_SEPARATOR = /[\s;]+|(?<=\.jar):(?=\/|\w+:\/)/g;
/** Most URIs, which need no closer look. A cell may list hundreds. */
const PLAIN_LOCATION =
  /^(?!file:)(?:[a-z][a-z\d]+:\/)?\/[a-z\d](?:[a-z\d@/_*-]|\.(?!\.))*$/;
const CLASSIFIED = /^[\w.-]+(?::[\w.+-]+){3,4}(?:@jar)?$/;
/** The URI is valid, and only the cluster can tell whether it loads. */
const MAY_LOAD = new Set<CellProblem['type']>([
  'variable-in-path',
  'file-on-livy-host'
]);

/** Splits at commas, and at whatever else stands between two whole items. */
export function splitItems(value: string): string[] {
  if (/^[\w.:/@*,-]*$/.test(value) && !/\.jar:|--|:\/\/[^/]*:/.test(value)) {
    return value.split(',').filter(Boolean);
  }
  return splitOutsideSecrets(value, /[,，]/g).flatMap(part => {
    const words = splitOutsideSecrets(part, OTHER_SEPARATOR).filter(
      word => !/^(?:--(?:packages|jars)|\\|)$/.test(word)
    );
    const isWhole = (word: string): boolean =>
      isLocation(stripped(word)) || /^[^:]+:[^:]+:[^:]/.test(word);
    return words.length === 1 || words.every(isWhole) ? words : [part.trim()];
  });
}

/** Reads an item of `spark.jars.packages`. */
export function readPackage(typed: string, range: IRange): IItem {
  if (isCoordinate(typed)) {
    return { text: typed, range };
  }
  const text = asCoordinate(typed);
  if (isCoordinate(text)) {
    return misspelt(typed, text, range);
  }
  const file = stripped(typed);
  const list = listFor(file);
  const choices = [{ type: 'remove', list: 'packages', item: typed } as const];
  if (list && list !== 'packages') {
    const { note } = readLocation(file, range, list);
    return note?.state === 'unclear'
      ? { text: typed, range, note: { ...note, choices } }
      : misfiled(file, range, list);
  }
  const unclear = (problem: CellProblem): INote =>
    syntaxNote('unclear', typed, range, problem);
  let note = unclear({ type: 'bad-coordinate' });
  if (isTemplateCoordinate(text)) {
    note = unclear({ type: 'placeholder' });
  } else if (CLASSIFIED.test(text)) {
    note = {
      ...unclear({ type: 'classified-coordinate' }),
      kind: 'classifier'
    };
  }

  return { text: typed, range, note: { ...note, choices } };
}

/** Reads a file's URI. `list` is null for files that are not dependencies. */
export function readLocation(
  typed: string,
  range: IRange,
  list: DependencyList | null
): IItem {
  if (PLAIN_LOCATION.test(typed)) {
    return { text: typed, range };
  }
  const text = stripped(typed);
  if (
    list &&
    text.includes(':') &&
    !isLocation(text) &&
    isCoordinate(asCoordinate(text))
  ) {
    return misfiled(asCoordinate(text), range, 'packages');
  }
  const problem = locationProblem(text);
  if (!problem || (MAY_LOAD.has(problem.type) && text !== typed)) {
    return text === typed ? { text, range } : misspelt(typed, text, range);
  }
  const note = syntaxNote('unclear', typed, range, problem);
  if (MAY_LOAD.has(problem.type)) {
    return {
      text,
      range,
      note: { ...note, kind: 'location', severity: 'warning', state: 'works' }
    };
  }
  const kind = problem.type === 'placeholder' ? 'cell-syntax' : 'location';
  const choices = list ? [{ type: 'remove', list, item: typed } as const] : [];
  return { text: typed, range, note: { ...note, kind, choices } };
}

function locationProblem(location: string): CellProblem | null {
  // A glob's `{a,b}` has been split at its comma by now.
  if (/^[^{}]*[{}][^{}]*$/.test(location)) {
    return { type: 'bad-uri' };
  }
  if (hasPlaceholder(location)) {
    return { type: 'placeholder' };
  }
  if (!isLocation(location)) {
    return { type: 'relative-path' };
  }
  // What java.net.URI refuses, a comma within a password, where Spark splits
  // the list, and stores that have no default bucket or host.
  if (
    /[\s,"\\^`|\p{Cc}]|%(?![\da-f]{2})/iu.test(location) ||
    /^(?:s3[an]?|gs|https?):\/(?!\/[^/])/i.test(location) ||
    // A slash is missing before the container, or a comma between two URIs.
    /^\w+:\/[^/]+@|\.(?:jar|zip|py)[a-z\d]+:\/\//i.test(location)
  ) {
    return { type: 'bad-uri' };
  }
  if (hasVariable(location)) {
    return { type: 'variable-in-path' };
  }
  return /^file:/i.test(location) ? { type: 'file-on-livy-host' } : null;
}

function stripped(item: string): string {
  return item.replace(ANY_INVISIBLE, '').trim().replace(WRAPPING, '');
}

/** Removes the characters that no coordinate has, which must be typing mistakes. */
export function asCoordinate(item: string): string {
  return stripped(item)
    .normalize('NFKC')
    .replace(ANY_DASH, '-')
    .split(':')
    .map(part => part.trim())
    .join(':')
    .replace(AROUND_COORDINATE, '')
    .replace(WITH_PACKAGING, '$1:$2$3');
}

export function misspelt(typed: string, text: string, range: IRange): IItem {
  const problem = { type: 'misspelt-item', meant: text } as const;
  const note = syntaxNote('repairable', typed, range, problem);
  return { text, range, note };
}

function misfiled(
  text: string,
  range: IRange,
  belongsIn: DependencyList
): IItem {
  const note = syntaxNote('repairable', text, range, {
    type: 'wrong-list',
    belongsIn: LIST_SETTINGS[belongsIn]
  });
  return { text, range, belongsIn, note };
}
