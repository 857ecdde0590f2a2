import type { ISpec } from '../../model';

/** Something that the reader of an export has to know. */
export type ExportNote =
  | { type: 'secrets-left-out'; names: readonly string[] }
  | { type: 'secrets-masked'; names: readonly string[] }
  | { type: 'not-carried'; names: readonly string[] }
  | { type: 'packages-not-carried'; names: readonly string[] }
  | { type: 'python-not-carried'; names: readonly string[] }
  | { type: 'job-configurations'; names: readonly string[] }
  | { type: 'paths-without-scheme'; names: readonly string[] }
  | { type: 'needs-application' }
  | { type: 'before-spark-starts' };

export interface IExport {
  /** Without a last line break. */
  readonly text: string;
  readonly notes: readonly ExportNote[];
}

/** Writes a spec that holds no secret. `kernel` is the kernelspec's name. */
export type Exporter = (spec: ISpec, kernel: string | null) => IExport;

/** A note on the names, or none where there are none. */
export function noteOn(
  type: Extract<ExportNote, { names: unknown }>['type'],
  names: readonly string[]
): ExportNote[] {
  return names.length > 0 ? [{ type, names }] : [];
}
