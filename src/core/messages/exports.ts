import type { ExportFormat, ExportNote } from '../exchange';
import type { ITrans } from '../model';

export function wordExportNote(note: ExportNote, trans: ITrans): string {
  const names = 'names' in note ? note.names.join(', ') : '';
  switch (note.type) {
    case 'secrets-left-out':
      return trans.__('Secrets are left out. Supply them yourself: %1', names);
    case 'secrets-masked':
      return trans.__(
        'Replace *** with the secret that it masks in: %1',
        names
      );
    case 'not-carried':
      return trans.__('This format has no place for: %1', names);
    case 'packages-not-carried':
      return trans.__(
        'This format takes no packages. Freeze them to storage first, or add them to the project’s build: %1',
        names
      );
    case 'python-not-carried':
      return trans.__('This format takes no Python files: %1', names);
    case 'job-configurations':
      return trans.__(
        'These two fields take no settings. Enter them under Job Configurations: %1',
        names
      );
    case 'paths-without-scheme':
      return trans.__(
        'Livy looks for a path without a scheme on the cluster’s file system, but Spark looks on the local disk. Give the full URI of: %1',
        names
      );
    case 'needs-application':
      return trans.__(
        'Add your application as "file", and its "className" if it is a jar.'
      );
    case 'before-spark-starts':
      return trans.__(
        'Run this before Spark starts. A running Spark loads nothing from it.'
      );
  }
}

export function wordFormat(format: ExportFormat, trans: ITrans): string {
  const names: Record<ExportFormat, string> = {
    'spark-submit': trans.__('%1 command', 'spark-submit'),
    'spark-shell': trans.__('%1 command', 'spark-shell'),
    'pyspark-shell': trans.__('%1 command', 'pyspark'),
    'livy-session': trans.__('Livy session body'),
    'livy-batch': trans.__('Livy batch body'),
    intellij: trans.__('Azure Toolkit for IntelliJ'),
    zeppelin: trans.__('Zeppelin paragraph'),
    pyspark: trans.__('PySpark builder')
  };
  return names[format];
}
