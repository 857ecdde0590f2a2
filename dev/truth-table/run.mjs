// Runs the pairs that have no result yet on real Spark, and records each.
// node dev/truth-table/run.mjs [--again] [--minutes N] [TEXT...]
import { parseArgs } from 'node:util';
import { serveDelayed } from '../../bench/support/delayed-repository.mjs';
import { readRealFile } from '../oracle/real-repository.mjs';
import { outcomeOf } from './outcome.mjs';
import { PAIRS, matching, nameOf } from './pairs.mjs';
import { readResults, recordResult } from './results.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { again: { type: 'boolean' }, minutes: { type: 'string' } }
});
const deadline = Date.now() + Number(values.minutes ?? Infinity) * 60_000;
const done = new Set(values.again ? [] : readResults().map(nameOf));
const pairs = matching(PAIRS, positionals).filter(
  pair => !done.has(nameOf(pair))
);

const repository = await serveDelayed(readRealFile, 0);
for (const pair of pairs) {
  if (Date.now() < deadline) {
    await runPair(pair).catch(error => {
      console.error(`not run: ${nameOf(pair)}\n  ${error.message}`);
      process.exitCode = 1;
    });
  }
}
await repository.stop();
console.log(`${readResults().length} of ${PAIRS.length} pairs have a result.`);

async function runPair(pair) {
  const { library, spark } = pair;
  const { outcome, error } = await outcomeOf(pair, repository.url);
  recordResult({ library, spark, outcome, error });
  console.log(`${outcome}: ${nameOf(pair)} ${error ?? ''}`);
}
