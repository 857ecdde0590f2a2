import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { parseAmbariAddress } from '../address';
import { findConfigType } from '../config-types';
import { differences } from '../difference';
import {
  classPathEdits,
  pythonEdits,
  pythonPathEdits,
  urisOnClassPaths
} from '../edits';

const KEY = 'spark.driver.extraClassPath';
const addFolder = value =>
  classPathEdits('/libs')['spark-defaults']({ [KEY]: value })[KEY];

test('a class path keeps its text, and gains the folder once', () => {
  const entry = fc.constantFrom('/a/*', '/libs/*', '/libs', '{{x}}', '', '$B');
  fc.assert(
    fc.property(fc.array(entry), entries => {
      const added = addFolder(entries.join(':'));
      expect(added.startsWith(entries.join(':'))).toBe(true);
      expect(added.split(':')).toContain('/libs/*');
      expect(addFolder(added)).toBe(added);
    }),
    { seed: 1 }
  );
});

test.each(['abfss://c@a.dfs.core.windows.net/libs', 'libs', '/a:/b', '/{{a}}'])(
  '%s is refused as a path on the nodes',
  path => {
    expect(() => classPathEdits(path)).toThrow('not-a-node-path');
    expect(() => pythonEdits(path)).toThrow('not-a-node-path');
  }
);

test('a storage URI that is on a class path already is found', () => {
  const uri = 'wasbs://libs@a.blob.core.windows.net/jars/*';
  expect(urisOnClassPaths({ [KEY]: `/a/*:${uri}:/b` })).toEqual([uri]);
  expect(urisOnClassPaths({ [KEY]: '/a/*:/b', 'spark.jars': uri })).toEqual([]);
});

test.each([
  ['', '/libs:/libs/a.zip'],
  ['export PYTHONPATH=/own', '/own:/libs:/libs/a.zip']
])('the template %j gains each entry of PYTHONPATH once', (content, path) => {
  const first = pythonPathEdits(['/libs'])['spark-env']({ content });
  const both = pythonPathEdits(['/libs', '/libs/a.zip'])['spark-env'](first);
  const input = `${both.content}printenv PYTHONPATH`;
  const env = { PATH: process.env.PATH };
  expect(String(execFileSync('bash', ['--norc'], { input, env }))).toBe(
    `${path}\n`
  );
});

test('a masked class path is not added to', () => {
  expect(() => addFolder(`SECRET:spark3-defaults:1:${KEY}`)).toThrow('masked');
});

describe('the templates, run by bash', () => {
  const edit = (role, content) =>
    pythonEdits('/new/python')[role]({ content }).content;
  const pythonOf = (content, env = {}) =>
    execFileSync(
      'bash',
      ['--norc', '-c', `${content}\necho "$KEPT $PYSPARK_PYTHON"`],
      {
        env: { PATH: process.env.PATH, ...env },
        encoding: 'utf8'
      }
    ).trim();

  test.each([
    'KEPT=yes',
    'KEPT=yes\nexport PYSPARK_PYTHON=${PYSPARK_PYTHON:-/old}\n',
    'KEPT=yes\n# export PYSPARK_PYTHON=/old',
    'export PYSPARK_PYTHON=/old; KEPT=yes',
    'KEPT=yes\nif true; then\n  export PYSPARK_PYTHON=/old\nfi',
    'KEPT=yes\nexport PYSPARK_PYTHON=/old\nPYSPARK_PYTHON=/older'
  ])('%j', template => {
    for (const role of ['spark-env', 'livy-env']) {
      const edited = edit(role, template);
      expect(pythonOf(edited)).toBe('yes /new/python');
      expect(edit(role, edited)).toBe(edited);
    }
  });

  test('a job’s own Python is kept', () => {
    const edited = edit('spark-env', 'export PYSPARK_PYTHON=/old');
    expect(pythonOf(edited, { PYSPARK_PYTHON: '/own' })).toBe('/own');
  });
});

test('Livy’s number may differ from Spark’s, unless that is ambiguous', () => {
  const find = (...types) =>
    findConfigType(
      'livy-env',
      'spark3',
      types.map(type => ({ type, tag: '', version: 1 }))
    ).type;
  expect(find('livy2-env', 'livy2-conf')).toBe('livy2-env');
  expect(find('livy2-env', 'livy3-env')).toBe('livy3-env');
  expect(() => find('livy-env', 'livy2-env')).toThrow('several-config-types');
});

test('a difference masks the secrets that Ambari does not', () => {
  const properties = { url: 'jdbc:hive2://h/;password=0ld', 'a.token': 't0k' };
  const change = { before: { properties }, after: { url: 'jdbc:hive2://h/' } };
  expect(differences(change as any)).toEqual([
    { key: 'a.token', removed: ['***'], added: [] },
    {
      key: 'url',
      removed: ['jdbc:hive2://h/;password=***'],
      added: ['jdbc:hive2://h/']
    }
  ]);
});

test.each([
  [' Demo.example.net ', 'https://demo.example.net'],
  ['https://a.example/#/main/dashboard', 'https://a.example'],
  ['http://a.example:8080/knox/api/v1/clusters', 'http://a.example:8080/knox'],
  ['https://admin:pw@a.example', null],
  ['file:///etc', null],
  ['', null]
])('the address %j is %j', (typed, address) => {
  expect(parseAmbariAddress(typed)).toBe(address);
});
