import {
  awkwardTexts,
  runPython,
  shellWords
} from '../../../__tests__/awkward';
import { EMPTY_SPEC, specFromRequest, type ISpec } from '../../../model';
import { EXPORT_FORMATS, exportSpec } from '..';

const SPEC: ISpec = {
  force: true,
  packages: ['a:b:1', 'c:d:2'],
  jars: ['s3a://x/a.jar', 's3a://x/lib/*.jar'],
  pyFiles: ['s3a://x/tools.zip'],
  conf: {
    'spark.jars.excludes': 'e:f',
    'spark.jars.repositories': 'https://repo.example/maven',
    'spark.files': 's3a://x/b.txt',
    'spark.sql.extensions': 'x.Y',
    'livy.rsc.sql.num-rows': '5'
  },
  session: { files: ['s3a://x/a.txt'], numExecutors: 2, ttl: '1h' }
};

const AWKWARD_SPEC = {
  ...EMPTY_SPEC,
  conf: Object.fromEntries(awkwardTexts.map((text, i) => [`spark.k${i}`, text]))
};

describe('spark-submit', () => {
  it('uses the options, and joins what Livy joins', () => {
    expect(exportSpec('spark-submit', SPEC)).toEqual({
      text:
        'spark-submit --packages a:b:1,c:d:2 --exclude-packages e:f' +
        ' --repositories https://repo.example/maven' +
        " --jars 's3a://x/a.jar,s3a://x/lib/*.jar' --py-files s3a://x/tools.zip" +
        ' --files s3a://x/a.txt,s3a://x/b.txt --num-executors 2' +
        ' --conf spark.sql.extensions=x.Y',
      notes: [{ type: 'not-carried', names: ['ttl', 'livy.rsc.sql.num-rows'] }]
    });
  });

  it('keeps values as text in a real shell', () => {
    const { text } = exportSpec('spark-submit', AWKWARD_SPEC);
    expect(shellWords(text)).toEqual([
      'spark-submit',
      ...awkwardTexts.flatMap((value, i) => ['--conf', `spark.k${i}=${value}`])
    ]);
  });

  it('gives spark-shell no Python', () => {
    const { text, notes } = exportSpec('spark-shell', SPEC);
    expect(text).toMatch(/^spark-shell (?!.*tools\.zip)/);
    expect(notes[0]).toEqual({
      type: 'python-not-carried',
      names: SPEC.pyFiles
    });
    expect(exportSpec('pyspark-shell', SPEC).text).toMatch(/^pyspark .*--py-f/);
  });

  it('says that a bare path means another place', () => {
    const spec = { ...EMPTY_SPEC, jars: ['/libs/a.jar', 'hdfs:///b.jar'] };
    expect(exportSpec('spark-submit', spec).notes).toEqual([
      { type: 'paths-without-scheme', names: ['/libs/a.jar'] }
    ]);
  });
});

describe('Livy', () => {
  it.each([SPEC, AWKWARD_SPEC])(
    'gets a session body that asks for it all',
    spec => {
      const body = JSON.parse(
        exportSpec('livy-session', spec, 'sparkkernel').text
      );
      expect(body.kind).toBe('spark');
      expect(specFromRequest(body)).toEqual({ ...spec, force: false });
    }
  );

  it('gets no key that it would refuse', () => {
    const session = { ...SPEC.session, defaultLakehouse: { name: 'x' } };
    const { text, notes } = exportSpec('livy-batch', { ...SPEC, session });
    expect(Object.keys(JSON.parse(text))).toEqual(
      'jars pyFiles files numExecutors conf'.split(' ')
    );
    expect(notes).toEqual([
      { type: 'needs-application' },
      { type: 'not-carried', names: ['ttl', 'defaultLakehouse'] }
    ]);
  });
});

it('fills IntelliJ’s two fields, and names the rest', () => {
  const jars = ['s3a://x/a b.jar', 's3a://x/é.jar'];
  const { text, notes } = exportSpec('intellij', { ...SPEC, jars });
  expect(text).toBe(
    'Referenced Jars: s3a://x/a%20b.jar s3a://x/é.jar\n' +
      'Referenced Files: s3a://x/a.txt s3a://x/b.txt'
  );
  expect(notes).toMatchObject([
    { type: 'packages-not-carried', names: SPEC.packages },
    { type: 'python-not-carried', names: SPEC.pyFiles },
    {
      type: 'job-configurations',
      names: expect.arrayContaining(['numExecutors'])
    }
  ]);
});

it('writes one line of properties for each of Zeppelin’s settings', () => {
  const conf = { '#a b': '=c:\\d\n%sh é' };
  const spec = { ...EMPTY_SPEC, packages: ['a:b:1'], conf };
  expect(exportSpec('zeppelin', spec).text.split('\n')).toEqual([
    '%spark.conf',
    'spark.jars.packages a:b:1',
    '\\#a\\ b \\=c:\\\\d\\u000a%sh é'
  ]);
});

it('gives PySpark’s builder the settings as text', () => {
  const spec = { ...SPEC, conf: AWKWARD_SPEC.conf };
  const recorder = `
import json, sys, types
class Builder(dict):
    def config(self, key, value): return Builder(self, **{key: value})
    def getOrCreate(self): print(json.dumps(self))
session = types.SimpleNamespace(builder=Builder())
sys.modules["pyspark.sql"] = types.SimpleNamespace(SparkSession=session)
`;
  expect(runPython(recorder + exportSpec('pyspark', spec).text)).toEqual({
    'spark.jars.packages': 'a:b:1,c:d:2',
    'spark.jars': SPEC.jars.join(),
    'spark.submit.pyFiles': 's3a://x/tools.zip',
    'spark.files': 's3a://x/a.txt',
    'spark.executor.instances': '2',
    ...AWKWARD_SPEC.conf
  });
});

it.each(EXPORT_FORMATS)('writes no secret as %s', format => {
  const exported = exportSpec(format, {
    ...EMPTY_SPEC,
    jars: ['https://h/a.jar?sig=hunter2'],
    session: { files: ['https://ann:hunter2@h/a.txt'] },
    conf: {
      'spark.hadoop.fs.s3a.secret.key': 'hunter2',
      'spark.hive': 'jdbc:hive2://h/;user=a;password=hunter2;ssl=true',
      'spark.oracle': 'jdbc:oracle:thin:ann/hunter2@h:1521/db',
      'spark.jaas': 'PlainLoginModule required username="a" password="hunter2";'
    }
  });
  expect(JSON.stringify(exported)).not.toContain('hunter2');
  expect(exported.notes.slice(0, 2)).toEqual([
    { type: 'secrets-left-out', names: ['spark.hadoop.fs.s3a.secret.key'] },
    {
      type: 'secrets-masked',
      names: ['jars', 'spark.hive', 'spark.oracle', 'spark.jaas', 'files']
    }
  ]);
});
