import type { Fix } from '../findings/finding';
import { parseCoordinate } from '../spec/coordinate';
import {
  EXCLUDES_SETTING,
  REPOSITORIES_SETTING,
  type SpecEdit
} from '../spec/spec';
import { wordUserFirst } from './mend';
import type { ITrans } from './translator';

/** A fix's title, short enough for a button. */
export function wordFix(fix: Fix, trans: ITrans): string {
  switch (fix.type) {
    case 'repair-cell':
      return trans.__('Repair the cell');
    case 'move-cell':
      return trans.__('Move the cell up');
    case 'merge-cells':
      return trans.__('Merge the cells');
    case 'edit':
      return fix.doubles ? wordUserFirst(fix, trans) : wordEdits(fix, trans);
  }
}

function wordEdits(
  { edits, purpose }: Extract<Fix, { type: 'edit' }>,
  trans: ITrans
): string {
  const count = edits.length;
  switch (purpose) {
    case 'add-package':
      // The settings that it needs come along, as from the search.
      return wordEdit(edits[0]!, trans);
    case 'add-settings':
      return trans._n('Add the setting', 'Add the settings', count);
    case 'drop-settings':
      return trans._n('Drop the setting', 'Drop the settings', count);
    case 'keep-both':
      return trans.__('Keep both');
    case 'carry-over':
      return trans.__('Carry over');
    case 'add-py-file':
      return trans.__('Add to pyFiles');
    case 'use-jar':
      return trans.__('Use the jar’s URL');
    case 'use-package':
      return trans.__(
        'Use %1',
        edits.flatMap(edit => (edit.type === 'add' ? edit.item : [])).join(', ')
      );
    case undefined:
      return edits.map(edit => wordEdit(edit, trans)).join(', ');
  }
}

function wordEdit(edit: SpecEdit, trans: ITrans): string {
  switch (edit.type) {
    case 'add':
      return trans.__('Add %1', edit.item);
    case 'remove':
    case 'remove-from-conf':
      return trans.__('Remove %1', edit.item);
    case 'replace':
      return trans.__('Use %1', whatDiffers(edit.item, edit.by));
    case 'remove-conf':
      return trans.__('Remove %1', edit.key);
    case 'set-conf':
    case 'set-session':
      return trans.__('Set %1', edit.key);
    case 'add-to-conf':
      if (edit.key === EXCLUDES_SETTING) {
        return trans.__('Exclude %1', edit.item);
      }
      return edit.key === REPOSITORIES_SETTING
        ? trans.__('Add the repository %1', edit.item)
        : trans.__('Add %1', edit.item);
  }
}

function whatDiffers(item: string, replacement: string): string {
  const before = parseCoordinate(item);
  const after = parseCoordinate(replacement);
  if (!before || !after || before.group !== after.group) {
    return replacement;
  }
  return before.artifact === after.artifact
    ? after.version
    : `${after.artifact} ${after.version}`;
}
