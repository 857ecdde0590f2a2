import { isCoordinate } from '../../model/spec/items';
import { isSurelySecret } from '../../model/spec/secrets';
import { CATALOGUE } from '../../platform/catalogue';
import type { ILibrary, ISetting } from '../../platform/catalogue/library';
import { expandReleases, lineKey } from '../../platform/catalogue/lookup';
import { required } from '../../platform/catalogue/settings';
import type { IConfigMistake } from './mistake';

/** An entry of the configuration's `catalogue`, once the schema has passed it. */
export interface ILibraryEntry extends Pick<
  ILibrary,
  'name' | 'description' | 'releases' | 'rules' | 'strict'
> {
  readonly keywords?: readonly string[];
  readonly settings?: readonly (Pick<ISetting, 'key' | 'value'> &
    Partial<Pick<ISetting, 'need' | 'list' | 'versions'>>)[];
}

/**
 * The sound entries, and what is wrong with the rest. Keys go by an entry's
 * name, because the server extension has dropped those that the schema refused.
 */
export function readLibraries(entries: readonly ILibraryEntry[]): {
  libraries: ILibrary[];
  mistakes: IConfigMistake[];
} {
  const libraries: ILibrary[] = [];
  const mistakes: IConfigMistake[] = [];
  const taken = new Set(entries.length > 0 ? CATALOGUE.flatMap(namesOf) : []);
  for (const entry of entries) {
    const found = [...mistakesOf(entry, taken)];
    mistakes.push(...found);
    if (found.length === 0) {
      const library = toLibrary(entry);
      libraries.push(library);
      namesOf(library).forEach(name => taken.add(name));
    }
  }
  return { libraries, mistakes };
}

function toLibrary(entry: ILibraryEntry): ILibrary {
  return {
    ...entry,
    keywords: (entry.keywords ?? []).map(word => word.toLowerCase()),
    settings: entry.settings?.map(setting => ({
      ...required(setting.key, setting.value),
      ...setting
    }))
  };
}

/** Each belongs to one library only. */
function namesOf({ name, releases, aliases = [] }: ILibrary): string[] {
  return [name, ...[...releases, ...aliases].flatMap(linesIn)];
}

function linesIn(pattern: string): string[] {
  return expandReleases(pattern).map(text => {
    const [group = '', artifact = ''] = text.split(':');
    return lineKey({ group, artifact });
  });
}

function* mistakesOf(
  { name, releases, settings = [] }: ILibraryEntry,
  taken: ReadonlySet<string>
): Generator<IConfigMistake> {
  const at = (path: string, message: string): IConfigMistake => ({
    key: `catalogue[${name}].${path}`,
    message
  });
  if (taken.has(name)) {
    yield at('name', 'is that of another library');
  }
  for (const [index, pattern] of releases.entries()) {
    const path = `releases[${index}]`;
    if (!expandReleases(pattern).every(isCoordinate)) {
      yield at(path, 'must be group:artifact:version');
    } else if (linesIn(pattern).some(line => taken.has(line))) {
      yield at(path, 'belongs to another library of the catalogue');
    }
  }
  for (const [index, { key, value }] of settings.entries()) {
    if (isSurelySecret(key, value)) {
      yield at(`settings[${index}]`, 'would put a secret in notebooks');
    }
  }
}
