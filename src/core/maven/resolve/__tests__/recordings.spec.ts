import { readFileSync } from 'node:fs';
import { jarNames, resolveIn } from './repository';

/** What Spark 3.5.5 and 4.1.2 both did with each small repository. */
const recordings = readFileSync(`${__dirname}/resolution.jsonl`, 'utf8')
  .trim()
  .split('\n')
  .map(line => JSON.parse(line));

describe.each(['3.5.5', '4.1.2'])('as recorded from Spark %s', spark => {
  it.each(recordings)('$id', async recording => {
    const { files, jars, packages, excludes, expected } = recording;
    const resolution = await resolveIn(
      [files, Object.fromEntries(jars.map(path => [path, '']))],
      packages,
      { excludes: excludes ?? '', spark }
    );
    expect(
      resolution.problems.length > 0
        ? { fails: true }
        : { jars: jarNames(resolution).sort() }
    ).toEqual(expected);
  });
});
