/** The fields of a notebook's output that can tell of a failure. */
export interface IOutputText {
  readonly output_type: string;
  readonly name?: unknown;
  readonly text?: unknown;
  readonly ename?: unknown;
  readonly evalue?: unknown;
  readonly traceback?: unknown;
}

/** How sparkmagic begins an error. Anything else on stderr is the user's own. */
const SPARKMAGIC_ERROR =
  /An error was encountered:|The code failed because of a fatal error:/;
/** What it raises instead, with `all_errors_are_fatal`. */
const SPARKMAGIC_EXCEPTION = /^(?:SparkStatement|Livy\w+|HttpClient)Exception$/;

/**
 * What a cell's outputs say of a failure on the cluster, or null. Beside
 * sparkmagic, an exception comes from the kernel's own Python, not the cluster.
 */
export function failureIn(
  outputs: readonly IOutputText[],
  isSparkmagic: boolean
): string | null {
  const told = outputs.flatMap(output => {
    if (output.output_type === 'stream' && output.name === 'stderr') {
      const text = joined(output.text, '');
      const start = text.search(SPARKMAGIC_ERROR);
      return start < 0 ? [] : text.slice(start);
    }
    const name = joined(output.ename, '');
    return output.output_type === 'error' &&
      (!isSparkmagic || SPARKMAGIC_EXCEPTION.test(name))
      ? `${joined(output.traceback, '\n')}\n${name}: ${joined(output.evalue, '')}`
      : [];
  });
  return told.length > 0 ? told.join('\n') : null;
}

function joined(text: unknown, separator: string): string {
  return [text]
    .flat()
    .filter(part => typeof part === 'string')
    .join(separator);
}
