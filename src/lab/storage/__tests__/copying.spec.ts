import { copyAll } from '../copying';

jest.mock('@jupyterlab/services', () => ({
  ServerConnection: { ResponseError: class extends Error {} }
}));

const COPIED = { copied: { verified: true } };
const EXISTS = { failure: { side: 'storage', reason: 'exists' } };
const PROGRESS = { progress: { done: 5, total: 10 } };

/** `answer` gives the lines for a request's body. Only `b` is there at the start. */
function run(paths, answer, mayOverwrite = async () => true) {
  const requests = [];
  const server = {
    json: async (_, { body }) => ({
      results: body.files.map(({ path }) =>
        path === 'b' ? { entry: {} } : { failure: { reason: 'not-found' } }
      )
    }),
    async stream(_, { body, signal }, consume) {
      signal.throwIfAborted();
      requests.push(body.overwrite ? `${body.path}!` : body.path);
      const lines = answer(body).map(line => `${JSON.stringify(line)}\n`);
      return consume(new Response(lines.join('')));
    }
  };
  const copies = paths.map(path => ({ root: { uri: 'r' }, path, size: 10 }));
  const onProgress = jest.fn();
  const { signal } = new AbortController();
  const arrived = [];
  const onCopied = ({ path }) => arrived.push(path);
  const options = { signal, onProgress, onCopied, mayOverwrite };
  const result = copyAll(server, copies, options);
  return { result, requests, onProgress, arrived };
}

const takenB = ({ path, overwrite }) => [
  path === 'b' && !overwrite ? EXISTS : COPIED
];

it('asks once, and overwrites only what was in the way', async () => {
  const ask = jest.fn(async () => true);
  const { result, requests, onProgress } = run(['a', 'b', 'c'], takenB, ask);
  expect(await result).toHaveLength(3);
  expect(ask.mock.calls).toMatchObject([[[{ path: 'b' }]]]);
  expect(requests).toEqual(['b', 'b!', 'a', 'c']);
  expect(onProgress).toHaveBeenLastCalledWith({ done: 30, total: 30 });
});

it('writes nothing at all on a no', async () => {
  const { result, requests } = run(['a', 'b'], takenB, async () => false);
  expect(await result).toBeNull();
  expect(requests).toEqual(['b']);
});

it('asks for a name that is taken meanwhile, and tells what has arrived', async () => {
  const answer = ({ path }) => [path === 'c' ? EXISTS : COPIED];
  const { result, arrived } = run(['a', 'c'], answer, async () => false);
  expect(await result).toBeNull();
  expect(arrived).toEqual(['a']);
});

it('takes a reply that ends early for a failure, and starts no more', async () => {
  const { result, requests } = run([...'abcdefgh'], () => [PROGRESS]);
  await expect(result).rejects.toMatchObject({ failure: { side: 'server' } });
  expect(requests).not.toContain('h');
});
