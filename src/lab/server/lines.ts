/** Hands over each line of a response as it arrives. An unfinished one is dropped. */
export async function readLines(
  response: Response,
  onLine: (line: string) => void
): Promise<void> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';
  while (reader) {
    const { done, value } = await reader.read();
    if (done) {
      return;
    }
    const lines = decoder.decode(value, { stream: true }).split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    lines.forEach(line => onLine(line));
  }
}
