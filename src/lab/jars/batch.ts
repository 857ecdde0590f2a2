// Several runs of bytes in one body. `jupyterlab_spark_deps/jars/batch.py` is the other end.

const NEWLINE = 10;

export interface IPart<Label> {
  readonly label: Label;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** A line of JSON with each part's label and length, and then the parts. */
export function pack(parts: readonly IPart<string>[]): Blob {
  const head = parts.map(({ label, bytes }) => [label, bytes.length]);
  return new Blob([JSON.stringify(head), '\n', ...parts.map(it => it.bytes)]);
}

export async function unpack<Label>(
  response: Response
): Promise<IPart<Label>[]> {
  const body = new Uint8Array(await response.arrayBuffer());
  let at = body.indexOf(NEWLINE) + 1;
  const head = new TextDecoder().decode(body.subarray(0, at));
  // Copies, since posting a view to the worker would clone all that it lies in.
  return (JSON.parse(head) as [Label, number][]).map(([label, length]) => ({
    label,
    bytes: body.slice(at, (at += length))
  }));
}
