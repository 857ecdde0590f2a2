import { canonicalRepository } from '../../../maven';
import {
  escapeLocation,
  EXCLUDES_SETTING,
  formatModule,
  REPOSITORIES_SETTING,
  type IEditFix,
  type IModule,
  type SpecEdit
} from '../../../model';

export function fix(...edits: SpecEdit[]): IEditFix {
  return { type: 'edit', edits };
}

export function jarFix(...edits: SpecEdit[]): IEditFix {
  return { type: 'edit', edits, purpose: 'use-jar' };
}

export function exclude(module: IModule): SpecEdit {
  const item = formatModule(module);
  return { type: 'add-to-conf', key: EXCLUDES_SETTING, item };
}

export function addRepository(url: string): SpecEdit {
  return { type: 'add-to-conf', key: REPOSITORIES_SETTING, item: url };
}

export function removePackage(item: string): SpecEdit {
  return { type: 'remove', list: 'packages', item };
}

export function replacePackage(item: string, by: string): SpecEdit {
  return { type: 'replace', list: 'packages', item, by };
}

export function addJar(repository: string, path: string): SpecEdit {
  const item = escapeLocation(`${canonicalRepository(repository)}/${path}`);
  return { type: 'add', list: 'jars', item };
}
