import type { ConfigProperties } from '../ambari/cluster';
import {
  classPathEdits,
  pythonPathEdits,
  type ConfigEdits
} from '../ambari/edits';
import type { IConfigChange } from '../ambari/plan';
import { JARS_FOLDER, PYTHON_FILES_FOLDER } from './files-script';
import type { IPromotedFile } from './promotion';

/** What makes Spark find these files once they are on the nodes. */
export function settingsFor(files: readonly IPromotedFile[]): ConfigEdits {
  const entries = pythonPathFor(files);
  return {
    ...(files.some(({ list }) => list === 'jars') &&
      classPathEdits(JARS_FOLDER)),
    ...(entries.length > 0 && pythonPathEdits(entries))
  };
}

/** Python finds modules in a folder, but looks into an archive only if it is named. */
export function pythonPathFor(files: readonly IPromotedFile[]): string[] {
  const entries = files.flatMap(({ list, name, python }) => {
    if (list === 'jars') {
      return python ? `${JARS_FOLDER}/${name}` : [];
    }
    return name.endsWith('.py')
      ? PYTHON_FILES_FOLDER
      : `${PYTHON_FILES_FOLDER}/${name}`;
  });
  return [...new Set(entries)];
}

/** Whether a change takes away a folder that all sets share. */
export function switchesOffSets({ before, after }: IConfigChange): boolean {
  const entriesOf = (properties: ConfigProperties): string[] =>
    Object.values(properties).flatMap(value => value.split(/[:}\s]/));
  return [`${JARS_FOLDER}/*`, PYTHON_FILES_FOLDER].some(
    entry =>
      entriesOf(before.properties).includes(entry) &&
      !entriesOf(after).includes(entry)
  );
}
