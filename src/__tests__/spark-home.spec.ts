import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { clusterFromOptions } from '../cli/checking/cluster';
import { loadConfig } from '../cli/config';
import { profileFromJars, withSafeDefaults } from '../core/platform';

const ROOT = join(__dirname, '../..');
const PRINT_HOME = `
import dataclasses, json
from jupyterlab_spark_deps.config import load_config
print(json.dumps(dataclasses.asdict(load_config().spark_home)))`;

const FILES = {
  'home/jars/spark-core_2.12-3.5.5.jar': '',
  'home/jars/README': '',
  'home/conf/spark-defaults.conf': [
    '# spark.jars commented.jar',
    'spark.jars.packages  a:b:1,\\\r\n    c\\:d\\:2',
    'spark.jars.repositories https://ann:s3cret@maven.example/m2',
    'spark.sql.extensions=io.delta.sql.DeltaSparkSessionExtension ',
    'spark.acme.codec fast',
    'spark.executor.memory 4g',
    'spark.hadoop.fs.s3a.secret.key s3cret'
  ].join('\r\n'),
  'config.json': JSON.stringify({
    version: 1,
    sparkHome: 'home',
    catalogue: [
      {
        name: 'Acme',
        description: 'Our own codecs.',
        releases: ['com.acme:codecs:1.0'],
        settings: [{ key: 'spark.acme.codec', value: 'fast' }]
      }
    ]
  })
};

const folder = fs.mkdtempSync(join(tmpdir(), 'spark-deps-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

it('one Spark home gives the command and the server extension one profile', async () => {
  for (const [path, text] of Object.entries(FILES)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text);
  }
  const config = join(folder, 'config.json');
  const ofCommand = await clusterFromOptions({}, await loadConfig(config));
  const sent = execFileSync('.venv/bin/python', ['-c', PRINT_HOME], {
    cwd: ROOT,
    env: { HOME: folder, SPARK_DEPS_CONFIG: config },
    encoding: 'utf8'
  });
  const { id, name } = ofCommand;
  expect(
    withSafeDefaults(profileFromJars({ id, name, ...JSON.parse(sent) }))
  ).toEqual(ofCommand);
  expect(ofCommand.defaults).toEqual({
    'spark.jars.packages': 'a:b:1,c:d:2',
    'spark.jars.repositories': 'https://ann:***@maven.example/m2',
    'spark.sql.extensions': 'io.delta.sql.DeltaSparkSessionExtension',
    'spark.acme.codec': 'fast'
  });
});
