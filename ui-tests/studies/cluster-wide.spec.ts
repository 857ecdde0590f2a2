/**
 * Runs the generated conda script in a scratch root, and then Spark with the
 * settings that Ambari would get. It needs micromamba, and reaches conda's
 * channel and pip's index.
 */
import * as fs from 'node:fs';
import { join } from 'node:path';
import { condaScript, pythonEdits } from '../../src/core/admin';
import { expect } from '../fixtures';
import { run, SESSION, test } from '../helpers/scratch-node';

const ENVIRONMENT_JOB = `${SESSION}
def python(_):
    import idna, six, sys
    return f"{sys.executable} {six.__version__} {idna.__name__}"

print("DRIVER", python(0))
print("WORKER", on_worker(python))
`;

test('an environment is made twice beside the built-in one, and Spark uses it', async ({
  node
}) => {
  const common = { python: '3.11', channels: ['conda-forge'], pipPackages: [] };
  // micromamba makes the node's own conda, which then runs the other scripts.
  const builtIn = condaScript({
    ...common,
    name: 'miniforge',
    condaPackages: ['conda']
  });
  await node.runScript(builtIn.script);
  const miniforge = join(node.root, 'usr/bin/miniforge');
  fs.mkdirSync(join(miniforge, '..'));
  fs.symlinkSync(join(node.root, builtIn.interpreter, '../..'), miniforge);
  const contents = async () =>
    (await run('find', [`${miniforge}/`, '-type', 'f', '-printf', '%P %T@\n']))
      .stdout;
  const before = await contents();

  const environment = {
    ...common,
    name: 'shared',
    condaPackages: ['idna'],
    pipPackages: ['six==1.16.0']
  };
  const { script, interpreter } = condaScript(environment);
  await node.runScript(script);
  expect((await node.runScript(script)).stdout).toContain('is already there');
  const python = node.root + interpreter;
  expect(
    fs.readFileSync(join(python, '../../conda-meta/history'), 'utf8')
  ).toContain('miniforge');

  const impossible = { ...environment, condaPackages: ['idna<0'] };
  await node.runScript(condaScript(impossible).script, 1);
  expect(node.list('usr/libs/pyenvs')).toHaveLength(2);
  expect(before).toContain('bin/conda ');
  expect(await contents()).toBe(before);

  const job = await node.submit(ENVIRONMENT_JOB, pythonEdits(interpreter));
  expect(job.stdout, job.stderr).toContain(`DRIVER ${python} 1.16.0 idna`);
  expect(job.stdout).toContain(`WORKER ${python} 1.16.0 idna`);
});
