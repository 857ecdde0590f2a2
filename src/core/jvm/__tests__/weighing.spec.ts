import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import type { IClassPath, IUserJar } from '../link/class-path';
import { link } from '../link/link';
import { altered, classPath, jarOf, moved, only } from './helpers';
import { requested, sparkJar, zip, type Files } from './helpers';

// Spark's own jars stand for libraries, and are altered to make each trouble.

const COORDINATE = { group: 'org.apache.commons', artifact: 'x', version: '1' };
const POM = 'META-INF/maven/org.apache.commons/x/pom.xml';

function classesOf(prefix: string): Record<string, Uint8Array> {
  return unzipSync(readFileSync(sparkJar(prefix)), {
    filter: ({ name }) => name.endsWith('.class')
  });
}

/** About a tenth of its classes use `commons-lang3`. */
const text = classesOf('commons-text');
const lang = classesOf('commons-lang3');

function resolved(files: Files): IUserJar {
  return { ...bare(files), coordinate: COORDINATE, unmet: [] };
}

function bare(files: Files): IUserJar {
  return requested(jarOf('x.jar', zip(files, 0)));
}

function declaring(detail: string): Files {
  return {
    [POM]: `<project><dependencies><dependency>
      <groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId>${detail}
      </dependency></dependencies></project>`
  };
}

const builtIn = (files: Files) => jarOf('commons-lang3-3.0.jar', zip(files, 0));

/** Its `StringUtils` has none of the methods. */
const oldLang = builtIn({
  ...lang,
  ...moved(only(lang, /\/SystemUtils.class/), 'SystemUtils', 'StringUtils')
});

async function verdictOn(parts: Partial<IClassPath>): Promise<string[]> {
  const { causes } = await link(classPath(parts));
  return causes.map(({ severity, type }) => `${severity} ${type}`);
}

describe('a library that no jar has', () => {
  test.each([
    ['info', 'a few classes of a package use it', resolved(text)],
    ['warning', 'a small jar in storage uses it', bare(text)],
    ['warning', 'the POM requires it', resolved({ ...text, ...declaring('') })],
    [
      'info',
      'the POM calls it optional',
      bare({ ...text, ...declaring('<optional>true</optional>') })
    ],
    [
      'warning',
      'most classes use it',
      resolved(only(text, /\/(WordUtils|CaseUtils).class/))
    ]
  ])('is %s if %s', async (severity, _, jar) => {
    expect(await verdictOn({ user: [jar] })).toEqual([`${severity} missing`]);
  });
});

test.each([
  ['warning', '<scope>provided</scope>'],
  ['info', '<optional>true</optional>']
])('another version of a library is %s if it is %s', async (severity, how) => {
  const user = [resolved({ ...text, ...declaring(how) })];
  expect(await verdictOn({ user, cluster: [oldLang] })).toEqual([
    `${severity} mismatch`
  ]);
});

test.each([
  ['error', 'all', /./],
  ['warning', 'many', /\/(lookup|translate|similarity)\//],
  ['info', 'a few', /\/CaseUtils/]
])('a later Java is %s if %s classes need it', async (severity, _, names) => {
  const files = altered(text, (name, bytes) => [
    name,
    names.test(name) ? bytes.with(7, 65) : bytes
  ]);
  const path = { user: [resolved(files)], cluster: [builtIn(lang)] };
  expect(await verdictOn(path)).toEqual([`${severity} java`]);
});

test('shaded code is followed to a library that was left in place', async () => {
  const shaded = moved(text, 'commons/text', 'shaded/texts');
  const caller = moved(
    only(shaded, /\/StringEscapeUtils.class/),
    'shaded/texts/StringEscapeUtils',
    'acme/reports/StringEscapeUtils'
  );
  const { causes } = await link(
    classPath({
      user: [
        bare({ ...shaded, ...caller }),
        { ...bare(lang), requested: false }
      ],
      cluster: [oldLang]
    })
  );
  expect(causes.flatMap(({ breaks }) => breaks)).toContainEqual(
    expect.objectContaining({ caller: expect.stringContaining('.shaded.') })
  );
});

test('a package that came with a later Spark is no optional library', async () => {
  const later = 'org/apache/spark/sql/catalyst/new/Of';
  const user = [
    resolved(moved(text, 'org/apache/commons/lang3/StringUtils', later))
  ];
  const catalyst = zip({ 'org/apache/spark/sql/catalyst/Old.class': '' });
  const cluster = [builtIn(lang), jarOf('spark-catalyst.jar', catalyst)];
  expect(await verdictOn({ user, cluster })).toEqual(['warning mismatch']);
});
