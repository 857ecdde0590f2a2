import { wordFix, wordProblem } from '../../../../messages';
import { EMPTY_SPEC, english } from '../../../../model';
import { applyEdits } from '../../../../notebook';
import { describeUris } from '../../../../platform';
import {
  AZURE,
  memorySource,
  root
} from '../../../../platform/storage/__tests__/memory';
import { checkStorage } from '..';
import { listedFiles } from '../lists';

const WASB = AZURE.replace('wasbs', 'wasb');
const source = memorySource([
  'a.jar',
  'b.jar',
  'odd/c,d.jar',
  'old/a.jar',
  'spaced/e f.jar'
]);

/** Each finding as `severity type: fix`. */
async function check(
  jars: string[],
  { httpsOnly, platform, conf = {} }: any = {}
): Promise<string[]> {
  const roots = [
    root(`${AZURE}/`, { httpsOnly }),
    root('s3a://b/'),
    root('file:///opt/')
  ];
  const findings = checkStorage({
    spec: { ...EMPTY_SPEC, jars, conf },
    cluster: { platform },
    descriptions: await describeUris(jars, { source, roots }),
    roots
  });
  return findings.map(({ kind, severity, subject, problem, fixes }) => {
    expect(jars).toContain(subject);
    expect(kind).toBe(
      problem.type === 'storage-unchecked' ? 'unchecked' : 'location'
    );
    expect(wordProblem(problem, english)).not.toMatch(/undefined|%\d/);
    const titles = fixes.map(fix => wordFix(fix, english));
    return [`${severity} ${problem.type}`, ...titles].join(': ');
  });
}

it('finds nothing wrong with files that exist', async () => {
  expect(
    await check([
      `${AZURE}/*.jar`,
      `${AZURE}/a.jar`,
      'file:///opt/spaced/e%20f.jar'
    ])
  ).toEqual([]);
});

it.each([
  [`${AZURE}/x.jar`, `error file-missing: Remove ${AZURE}/x.jar`],
  ['file:///opt/x.jar', 'warning file-missing: Remove file:///opt/x.jar'],
  ['s3a://b/x*.jar', 'warning glob-matches-nothing: Remove s3a://b/x*.jar'],
  ['s3a://b/old/', 'warning folder-listed: Use s3a://b/old/*.jar'],
  ['gs://other/a.jar', 'info storage-unchecked'],
  [
    's3a://b/?.jar',
    'error glob-wildcard: Use s3a://b/a.jar, Add s3a://b/b.jar'
  ],
  ['s3a://b/*.jar#x.jar', 'error alias-ambiguous: Use s3a://b/*.jar'],
  ['https://host.example/*.jar', 'error glob-not-expanded'],
  ['local:/opt/*', 'warning glob-not-expanded'],
  ['s3a://b/odd/*.jar', 'error file-name'],
  ['s3a://b/spaced/e%20f.jar', 'warning file-name']
])('%s: %s', async (uri, finding) => {
  expect(await check([uri])).toEqual([finding]);
});

it('fixes braces that the list has split', async () => {
  expect(await check(['s3a://b/{a', 'b}.jar'])).toEqual([
    'error glob-braces: Use s3a://b/a.jar, Remove b}.jar, Add s3a://b/b.jar'
  ]);
});

it('says that adl is retired', async () => {
  expect(await check(['adl://a.azuredatalakestore.net/a.jar'])).toContain(
    'warning adl-retired'
  );
});

it('is sure about secure transfer only when the admin is', async () => {
  const jars = [`${WASB}/a.jar`];
  const fix = `secure-transfer: Use ${AZURE}/a.jar`;
  expect(await check(jars, { httpsOnly: true })).toEqual([`error ${fix}`]);
  expect(await check(jars)).toEqual([`warning ${fix}`]);
  expect(await check(jars, { httpsOnly: false })).toEqual([]);
  const abfs = 'abfs://box@acct.dfs.core.windows.net/a.jar';
  expect(await check([abfs], { httpsOnly: true })).toEqual([]);
});

it('judges s3 and s3a by platform', async () => {
  const conf = {
    'spark.hadoop.fs.s3.impl': 'org.apache.hadoop.fs.s3a.S3AFileSystem'
  };
  expect(await check(['s3://b/a.jar'], { platform: 'apache' })).toEqual([
    'warning s3-scheme: Use s3a://b/a.jar'
  ]);
  expect(await check(['s3a://b/a.jar'], { platform: 'emr' })).toEqual([
    'info s3-scheme: Use s3://b/a.jar'
  ]);
  expect(await check(['s3://b/a.jar'], { platform: 'apache', conf })).toEqual(
    []
  );
  expect(await check(['s3://b/a.jar'])).toEqual([]);
});

it('finds two files of one name, behind globs too', async () => {
  expect(await check(['s3a://b/*.jar', 's3a://b/old/a.jar'])).toEqual([
    'warning same-file-name: Remove s3a://b/old/a.jar'
  ]);
  expect(await check(['s3a://b/a.jar', 'local:/opt/a.jar'])).toEqual([]);
});

describe('the other files that a session fetches', () => {
  async function findingsOf(settings) {
    const spec = { ...EMPTY_SPEC, ...settings };
    const roots = [root('s3a://b/')];
    const descriptions = await describeUris(listedFiles(spec), {
      source,
      roots
    });
    const findings = checkStorage({ spec, cluster: {}, descriptions, roots });
    return { spec, findings };
  }

  it.each([
    { session: { archives: ['s3a://b/typo.zip#data'] } },
    { session: { files: ['s3a://b/typo.zip#data'] } },
    { conf: { 'spark.archives': 's3a://b/typo.zip#data' } },
    { conf: { 'spark.files': 's3a://b/typo.zip#data' } },
    { conf: { 'spark.yarn.dist.archives': 's3a://b/typo.zip#data' } }
  ])('are looked up: %j', async settings => {
    const { spec, findings } = await findingsOf(settings);
    expect(findings).toMatchObject([
      { severity: 'error', subject: 's3a://b/typo.zip#data' }
    ]);
    expect(applyEdits(spec, findings[0].fixes[0].edits)).toEqual(EMPTY_SPEC);
  });

  it('pass where they exist, as a file or a folder', async () => {
    const conf = { 'spark.archives': 's3a://b/a.jar#environment' };
    const session = { files: ['s3a://b/old/'] };
    expect((await findingsOf({ conf, session })).findings).toEqual([]);
  });

  it('take the packed interpreter with them when they are removed', async () => {
    const { spec, findings } = await findingsOf({
      conf: {
        'spark.yarn.dist.archives': 's3a://b/typo.tar.gz#environment',
        'spark.pyspark.python': './environment/bin/python'
      }
    });
    expect(applyEdits(spec, findings[0].fixes[0].edits)).toEqual(EMPTY_SPEC);
  });
});
