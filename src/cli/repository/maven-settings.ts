import { lstatSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { childrenOf, find, textAt, type XmlElement } from '../../core/maven';
import { parseRepository, type IRepository } from './repository';
import { isUsableUrl, readSettings, UnusableSettings } from './settings-file';

/** What the user's Maven asks in place of Central, as in the server's `maven_settings.py`. */
export function centralReplacement(): IRepository | undefined {
  const file = join(homedir(), '.m2', 'settings.xml');
  if (isAbsent(file)) {
    return undefined;
  }
  const settings = readSettings(file);
  const entry = mirrorOfCentral(settings) ?? redefinedCentral(settings);
  if (!entry) {
    return undefined;
  }
  if (valueAt(entry, 'blocked') === 'true') {
    throw new UnusableSettings(file, 'blocks Central');
  }
  const url = valueAt(entry, 'url');
  if (!isUsableUrl(url)) {
    throw new UnusableSettings(
      file,
      'replaces Central with no URL, or one with an unset variable'
    );
  }
  const server = childrenOf(find(settings, 'servers')).find(
    each => valueAt(each, 'id') === valueAt(entry, 'id')
  );
  return {
    ...(server && {
      username: valueAt(server, 'username'),
      password: valueAt(server, 'password')
    }),
    ...parseRepository(url)
  };
}

/** A broken link, or a folder that can't be entered, may hide a mirror. */
function isAbsent(file: string): boolean {
  try {
    lstatSync(file);
    return false;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR';
  }
}

/** A mirror of exactly Central goes before the first pattern that covers it. */
function mirrorOfCentral(settings: XmlElement): XmlElement | undefined {
  const mirrors = childrenOf(find(settings, 'mirrors'));
  return (
    mirrors.find(each => valueAt(each, 'mirrorOf') === 'central') ??
    mirrors.find(each => coversCentral(valueAt(each, 'mirrorOf')))
  );
}

function coversCentral(mirrorOf: string): boolean {
  const names = mirrorOf.split(',').map(name => name.trim());
  return (
    !names.includes('!central') &&
    ['central', '*', 'external:*'].some(name => names.includes(name))
  );
}

/** An active profile can give the id `central` to another host. The last one wins. */
function redefinedCentral(settings: XmlElement): XmlElement | undefined {
  const active = childrenOf(find(settings, 'activeProfiles')).map(each =>
    valueAt(each)
  );
  return childrenOf(find(settings, 'profiles'))
    .filter(
      profile =>
        active.includes(valueAt(profile, 'id')) ||
        valueAt(profile, 'activation', 'activeByDefault') === 'true'
    )
    .flatMap(profile => childrenOf(find(profile, 'repositories')))
    .findLast(repository => valueAt(repository, 'id') === 'central');
}

/** A variable that is not set stays as it is written. */
function valueAt(parent: XmlElement, ...path: string[]): string {
  return (textAt(parent, ...path) ?? '')
    .trim()
    .replaceAll('${user.home}', homedir)
    .replace(
      /\$\{env\.(\w+)}/g,
      (whole, key: string) => process.env[key] ?? whole
    );
}
