import { escapeLocation, sessionList } from '../../model';
import { noteOn, type Exporter } from './export';

/** Two fields of Azure Toolkit's run configuration, which it splits at spaces. */
export const intellij: Exporter = spec => {
  const field = (name: string, uris: readonly string[]): string =>
    [`${name}:`, ...uris.map(escapeLocation)].join(' ');
  const others = [...Object.keys(spec.session), ...Object.keys(spec.conf)];
  return {
    text: [
      field('Referenced Jars', spec.jars),
      field('Referenced Files', sessionList(spec, 'files', 'spark.files'))
    ].join('\n'),
    notes: [
      ...noteOn('packages-not-carried', spec.packages),
      ...noteOn('python-not-carried', spec.pyFiles),
      ...noteOn(
        'job-configurations',
        others.filter(key => key !== 'files' && key !== 'spark.files')
      )
    ]
  };
};
