import type { ISpec } from '../../model';
import type { Exporter, IExport } from './export';
import { intellij } from './intellij';
import { livyBatch, livySession } from './livy';
import { pyspark } from './pyspark';
import { withoutSecrets } from './secrets';
import { pysparkShell, sparkShell, sparkSubmit } from './spark-submit';
import { zeppelin } from './zeppelin';

/** The formats that need only the notebook, by their names in `--to`. */
const EXPORTERS = {
  'spark-submit': sparkSubmit,
  'spark-shell': sparkShell,
  'pyspark-shell': pysparkShell,
  'livy-session': livySession,
  'livy-batch': livyBatch,
  intellij,
  zeppelin,
  pyspark
} satisfies Record<string, Exporter>;

export type ExportFormat = keyof typeof EXPORTERS;
export const EXPORT_FORMATS = Object.keys(EXPORTERS) as ExportFormat[];

/** What a notebook asks for, in another tool's terms and without its secrets. */
export function exportSpec(
  format: ExportFormat,
  given: ISpec,
  kernel: string | null = null
): IExport {
  const { spec, notes } = withoutSecrets(given);
  const written = EXPORTERS[format](spec, kernel);
  return { text: written.text, notes: [...notes, ...written.notes] };
}
