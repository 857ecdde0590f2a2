import { isSecret, redact, type ISpec } from '../../model';
import { noteOn, type ExportNote } from './export';

/**
 * The spec without its secrets. A setting that is one is left out; one within
 * a URI or a longer value is masked, so that the rest of the value stays.
 */
export function withoutSecrets(spec: ISpec): {
  spec: ISpec;
  notes: ExportNote[];
} {
  const leftOut: string[] = [];
  const masked = new Set<string>();
  const mask = <T>(name: string, value: T): T => {
    if (Array.isArray(value)) {
      return value.map((item: unknown) => mask(name, item)) as T;
    }
    if (typeof value !== 'string' || redact(value) === value) {
      return value;
    }
    masked.add(name);
    return redact(value) as T;
  };
  const clean = <T>(entries: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(
      Object.entries(entries).flatMap(([key, given]) => {
        const value = mask(key, given);
        if (isSecret(key, value)) {
          masked.delete(key);
          leftOut.push(key);
          return [];
        }
        return [[key, value]];
      })
    );

  return {
    spec: {
      ...spec,
      packages: mask('packages', spec.packages),
      jars: mask('jars', spec.jars),
      pyFiles: mask('pyFiles', spec.pyFiles),
      conf: clean(spec.conf),
      session: clean(spec.session)
    },
    notes: [
      ...noteOn('secrets-left-out', leftOut),
      ...noteOn('secrets-masked', [...masked])
    ]
  };
}
