/** A character of a file's path that Spark stumbles over, however it is written. */
export interface INameHazard {
  readonly character: string;
  /** What never gets the file: the whole session, or only its executors. */
  readonly breaks: 'session' | 'executors';
}

/**
 * Spark decodes a URI and parses it again, so no escape protects these: it splits
 * at `,`, drops what follows `?` and refuses brackets. Hadoop refuses `:`.
 */
const UNLOADABLE = /[,?[\]:\\]/;

/** `SparkContext.addJar` looks for a remote file under its still escaped name. */
const ESCAPED = /[\p{Cc}\p{Z}"#%<>^`{|}]/u;

/** Takes the decoded path of one file. Measured on Spark 3.5, outside YARN. */
export function nameHazard(path: string, scheme: string): INameHazard | null {
  const [unloadable] = UNLOADABLE.exec(path) ?? [];
  if (unloadable) {
    return { character: unloadable, breaks: 'session' };
  }
  const [escaped] = ESCAPED.exec(path) ?? [];
  const isRemote = scheme !== 'file' && scheme !== 'local';
  return escaped && isRemote
    ? { character: escaped, breaks: 'executors' }
    : null;
}
