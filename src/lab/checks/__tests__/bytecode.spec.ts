import { UNASKED_BYTES } from '../../../core/analysis/jars/allowance';
import { EMPTY_SPEC } from '../../../core/model/spec/spec';
import { BytecodeCheck } from '../bytecode';

jest.mock('../../deadline');

const jars = ['spark-core_2.12-3.5.5.jar'];

/** The jobs that a notebook without jars starts, each with its allowance. */
async function jobsFor(conf, sparkHome) {
  const jobs = [];
  const run = async (name, { allowance }) => {
    jobs.push([name, allowance]);
    const value = name === 'linkJars' ? { findings: [] } : [];
    return { value, spent: 0, wanted: null };
  };
  const config = { get: () => ({ repositories: [], sparkHome }) };
  const check = new BytecodeCheck({ background: { run }, config }, () => []);
  const spec = { ...EMPTY_SPEC, conf };
  check.ask({ spec, resolution: null, files: new Map() }, { jars });
  await new Promise(resolve => setTimeout(resolve));
  return jobs;
}

it('links a notebook without jars only for a class that can be looked up', async () => {
  const conf = { 'spark.plugins': 'com.acme.Plugin' };
  expect(await jobsFor(conf, { jars })).toContainEqual([
    'linkJars',
    UNASKED_BYTES
  ]);
  expect(await jobsFor(conf, null)).toEqual([]);
  expect(await jobsFor({}, { jars })).toEqual([]);
});
