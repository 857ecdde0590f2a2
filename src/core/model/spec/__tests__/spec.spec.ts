import { applyEdits } from '../../../notebook';
import { listFor } from '../items';
import { specFromRequest } from '../request';
import { isSecret, redact } from '../secrets';
import { EMPTY_SPEC } from '../spec';

it.each([
  ['com.example:a_2.12:1.0-rc1', 'packages'],
  ['wasbs://c@a.blob.core.windows.net/libs/*.jar', 'jars'],
  ['/libs/a/b', null],
  ['local:/opt/a.jar', 'jars'],
  ['s3://b/tools.ZIP', 'pyFiles'],
  ['hdfs:///tools.py', 'pyFiles'],
  ['hdfs:///$(x)/a.jar', 'jars'],
  ['abfss://$web@a.dfs.core.windows.net/a.jar', 'jars'],
  ['s3://$BUCKET/a.jar', null],
  ['$SPARK_HOME/a.jar', null],
  ['hdfs:///${x}/a.jar', null],
  ['com.example:a:$VERSION', null],
  ['com.example:a', null],
  ['com.example:a:1.0:tests', null],
  ['com.example:a:<version>', null],
  ['libs/x/a.jar', null],
  ['libs/x/y', null],
  ['C:/libs/a.jar', null]
])('puts %s in %s', (item, list) => {
  expect(listFor(item)).toBe(list);
});

it('never lists an artifact twice', () => {
  const spec = {
    ...EMPTY_SPEC,
    packages: ['g:a_2.11:1', 'g:b:1', 'g:c_2-12:1']
  };
  const { packages } = applyEdits(spec, [
    { type: 'add', list: 'packages', item: 'g:a_2.12:2' },
    { type: 'replace', list: 'packages', item: 'g:b:1', by: 'g:c_2-13:2' }
  ]);
  expect(packages).toEqual(['g:a_2.12:2', 'g:c_2-13:2']);
});

it('escapes a file name that would split the list, once', () => {
  const edit = { type: 'add', list: 'jars', item: '/a b,c%20d.jar' } as const;
  expect(applyEdits(EMPTY_SPEC, [edit, edit]).jars).toEqual([
    '/a%20b%2Cc%20d.jar'
  ]);
});

it('removes a setting with its last item', () => {
  const edit = { key: 'spark.jars.excludes', item: 'a:b' };
  const added = applyEdits(EMPTY_SPEC, [{ type: 'add-to-conf', ...edit }]);
  expect(added.conf).toEqual({ 'spark.jars.excludes': 'a:b' });
  expect(applyEdits(added, [{ type: 'remove-from-conf', ...edit }])).toEqual(
    EMPTY_SPEC
  );
});

it('reads a request as Livy merges it', () => {
  const conf = { 'spark.jars': '/b.jar /c.jar', 'spark.n': 4 };
  expect(
    specFromRequest({ kind: 'pyspark', name: 'x', jars: ['/a.jar'], conf })
  ).toEqual({
    ...EMPTY_SPEC,
    jars: ['/a.jar', '/b.jar', '/c.jar'],
    conf: { 'spark.n': '4' },
    session: { name: 'x' }
  });
});

it.each([
  ['spark.hadoop.fs.s3a.secret.key', 'abc', true],
  ['spark.hadoop.fs.azure.account.key.a.blob.core.windows.net', 'abc', true],
  ['spark.cosmos.accountKey', 'abc', true],
  ['spark.executorEnv.DB_PASSWORD', 1234, true],
  ['spark.url', 'jdbc:sqlserver://h;user=a;password=abc', true],
  [
    'conf',
    { 'spark.driver.extraJavaOptions': '-Da.trustStorePassword=abc' },
    true
  ],
  ['spark.hadoop.fs.azure.sas.token.provider.type', 'org.example.P', false],
  ['spark.hadoop.fs.s3a.aws.credentials.provider', 'org.example.P', false],
  ['spark.a.password', '${env:PASSWORD}', false],
  ['spark.jars', 'abfss://libs@lake.dfs.core.windows.net:443/a.jar', false]
])('knows whether %s = %j is a secret', (key, value, expected) => {
  expect(isSecret(key, value)).toBe(expected);
});

it('masks only the secret', () => {
  expect(redact('https://ann:abc@h/a.jar?sv=1&sig=def&sp=r')).toBe(
    'https://ann:***@h/a.jar?sv=1&sig=***&sp=r'
  );
});
