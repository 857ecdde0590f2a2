import { EMPTY_SPEC } from '../../../core/model/spec/spec';
import { describeUris } from '../../../core/platform/storage/describe';
import { BytecodeCheck } from '../bytecode';

jest.mock('../../deadline');

const URI = 's3a://libs/mylib.zip';
const FIRST = { path: 'mylib.zip', size: 200, modified: 1000, etag: 'a' };

it.each([
  ['its size', { size: 100 }, 'linking'],
  ['its etag', { etag: 'b' }, 'linking'],
  ['nothing', {}, null]
])(
  'a zip is read again if it is overwritten within the second: %s differs',
  async (_, change, stage) => {
    const run = async name => ({
      value: name === 'linkJars' ? { findings: [] } : [],
      spent: 0,
      wanted: null
    });
    const config = { get: () => ({ repositories: [] }) };
    const check = new BytecodeCheck({ background: { run }, config }, () => []);
    const ask = async entry => {
      const files = await describeUris([URI], {
        source: { stat: async () => [{ entry }] },
        roots: [{ uri: 's3a://libs/' }]
      });
      const spec = { ...EMPTY_SPEC, pyFiles: [URI] };
      check.ask({ spec, resolution: null, files }, {});
    };

    await ask(FIRST);
    await new Promise(resolve => setTimeout(resolve));
    expect(check.state.get().stage).toBeNull();
    await ask({ ...FIRST, ...change });
    expect(check.state.get().stage).toBe(stage);
  }
);
