import { spawnSync } from 'node:child_process';

it('agrees with Spark’s own resolver on random graphs', () => {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['dev/oracle/random.mjs', '--count', '48'],
    { encoding: 'utf8' }
  );
  expect(stdout + stderr).toMatch(/^48 of 48 graphs agree \(both resolve \d\d/);
});
