import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { PAIRS, nameOf } from './pairs.mjs';

/** What Spark did: `{library, spark, outcome, error?}` for each pair that was run. */
export const { readResults, recordResult } = resultsIn(
  'results.jsonl',
  PAIRS,
  nameOf
);

/** A file with a line for each row of a table that was run. */
export function resultsIn(name, rows, keyOf) {
  const file = new URL(name, import.meta.url);

  function readResults() {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const lines = text.split('\n').filter(Boolean);
    return lines.map(line => JSON.parse(line));
  }

  /** Adds or replaces a row's result, and keeps the table's order. */
  function recordResult(result) {
    const byKey = new Map(
      [...readResults(), result].map(each => [keyOf(each), each])
    );
    const results = rows.flatMap(row => byKey.get(keyOf(row)) ?? []);
    writeFileSync(
      file,
      results.map(each => `${JSON.stringify(each)}\n`).join('')
    );
  }

  return { readResults, recordResult };
}
