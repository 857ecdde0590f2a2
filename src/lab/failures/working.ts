import {
  editsBackTo,
  ownPart,
  readWorkingSettings,
  type IWorkingSettings
} from '../../core/analysis';
import type { SpecEdit } from '../../core/model';
import type { SparkNotebook } from '../spark-notebook';
import { keepIfEqual } from '../store';

function keyOf({ panel }: SparkNotebook): string {
  return `last-working:${panel.context.path}`;
}

/** Keeps the settings of each session that starts, in the user's preferences. */
export function rememberWorkingSettings(notebook: SparkNotebook): void {
  const { services, panel } = notebook;
  let last: IWorkingSettings | null = null;

  function save(): void {
    const stored = services.preferences.get(keyOf(notebook));
    if (last && keepIfEqual(stored, last) !== stored) {
      services.preferences.set(keyOf(notebook), last);
    }
  }
  function look(): void {
    const { status, session, settings } = notebook.session.state.get();
    if (status === 'running' && session && settings) {
      const spec = ownPart(session.spec, settings.defaults);
      last = { version: 1, endpoint: settings.endpoint, spec };
      save();
    }
  }

  panel.context.pathChanged.connect(save);
  panel.disposed.connect(notebook.session.state.subscribe(look));
  look();
}

/** The edits back to what last worked on this cluster. Null where there are none. */
export function wayBack(notebook: SparkNotebook): SpecEdit[] | null {
  const { document, services, endpoint } = notebook;
  const working = readWorkingSettings(
    services.preferences.get(keyOf(notebook))
  );
  const { spec, refusal } = document.reading.get();
  const edits =
    working && working.endpoint === endpoint && refusal === null
      ? editsBackTo(working.spec, spec)
      : null;
  return edits?.length ? edits : null;
}
