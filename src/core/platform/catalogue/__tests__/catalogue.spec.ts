import { formatCoordinate, parseCoordinate } from '../../../model';
import { PRESETS } from '../../cluster/presets';
import { newestCompatible } from '../../compatibility/choose';
import { builtFor, judge } from '../../compatibility/judge';
import { CATALOGUE } from '..';
import { findFirstUse, firstUseIn } from '../first-use';
import { expandReleases, findLibrary, inScope, releasesOf } from '../lookup';
import { neededSettings } from '../needs';
import { providersOf } from '../providers';

const at = (text: string) => parseCoordinate(text)!;

test('holds at least 75 libraries, each with a name of its own', () => {
  expect(CATALOGUE.length).toBeGreaterThanOrEqual(75);
  expect(new Set(CATALOGUE.map(l => l.name)).size).toBe(CATALOGUE.length);
});

test('no two providers list the same class or data source', () => {
  const providers = CATALOGUE.flatMap(providersOf);
  for (const key of ['classes', 'dataSources'] as const) {
    const names = providers.flatMap(provider => provider[key] ?? []);
    expect(names).toEqual([...new Set(names)]);
  }
});

describe.each(CATALOGUE.map(l => [l.name, l] as const))('%s', (_, library) => {
  const { rules = [], settings = [] } = library;

  test('is described, and names its source', () => {
    expect(library.description).toMatch(/^.{10,80}\.$/);
    expect(library.source).toMatch(/^https:\/\/\S+$/);
    expect(library.keywords.join(' ')).toMatch(/^[a-z\d]+( [a-z\d]+)*$/);
  });

  test('lists each release once, and no other library claims it', () => {
    const listed = library.releases.flatMap(expandReleases);
    expect(new Set(listed).size).toBe(listed.length);
    for (const text of listed) {
      expect(text).toMatch(/^[\w.-]+:[\w.-]+:[\w.-]+$/);
      expect(findLibrary(at(text))).toBe(library);
    }
  });

  test('has a release for each of its first uses', () => {
    const offered = releasesOf(library).map(findFirstUse);
    const uses = providersOf(library).flatMap(each => firstUseIn(each) ?? []);
    expect(offered).toEqual(expect.arrayContaining(uses));
  });

  test('has a release for each of its variants', () => {
    const unused = (library.variants ?? []).filter(
      variant => !releasesOf(library).some(each => inScope(each, variant))
    );
    expect(unused).toEqual([]);
  });

  test('has well-formed ranges', () => {
    const ranges = [
      ...rules.flatMap(rule => [rule.versions, rule.spark, rule.hadoop]),
      ...settings.flatMap(({ versions, onSpark = [] }) => [
        versions,
        ...onSpark
      ]),
      library.builtIntoSpark
    ];
    const malformed = ranges.filter(
      range => range && !/^(\d+(\.\d+)*)?(\.\.(\d+(\.\d+)*)?)?$/.test(range)
    );
    expect(malformed).toEqual([]);
  });

  test('knows what each of its releases needs', () => {
    const unexplained = releasesOf(library).filter(release => {
      const { scala = '2.12', spark, hadoop, java = 8 } = builtFor(release);
      const lowest = (range = '') =>
        `${range.split('..')[0]}.0.0`.replace(/^(\d\.\d+\.\d+).*/, '$1');
      const cluster = {
        scala,
        java,
        spark: spark && lowest(spark),
        hadoop: hadoop && lowest(hadoop)
      };
      return judge(release, cluster).status !== 'fits';
    });
    expect(unexplained.map(formatCoordinate)).toEqual([]);
  });

  test('has no setting that none of its releases needs', () => {
    const unused = settings.filter(
      setting => !releasesOf(library).some(r => inScope(r, setting))
    );
    expect(unused).toEqual([]);
  });
});

test.each([
  'Kafka',
  'Avro',
  'Azure Cosmos DB',
  'GraphFrames',
  'PostgreSQL',
  'SQL Server',
  'Amazon S3'
])('%s has a build for each HDInsight and Apache Spark', name => {
  const [release] = releasesOf(CATALOGUE.find(l => l.name === name)!);
  const unserved = PRESETS.filter(
    preset =>
      /^(hdinsight-.*|spark-([23]\.\d|4\.[01]))$/.test(preset.id) &&
      // Cosmos DB has no connector for Spark 3.0.
      !(name.includes('Cosmos') && preset.spark!.startsWith('3.0')) &&
      !newestCompatible(release!, preset)
  );
  expect(unserved.map(preset => preset.id)).toEqual([]);
});

describe('neededSettings', () => {
  test('tells list items from whole values', () => {
    expect(neededSettings(at('io.delta:delta-spark_2.12:3.2.0'))).toEqual([
      {
        key: 'spark.sql.extensions',
        value: 'io.delta.sql.DeltaSparkSessionExtension',
        need: 'required',
        list: true
      },
      {
        key: 'spark.sql.catalog.spark_catalog',
        value: 'org.apache.spark.sql.delta.catalog.DeltaCatalog',
        need: 'required',
        list: false
      }
    ]);
  });

  test('asks for no class that an old release lacks', () => {
    expect(neededSettings(at('io.delta:delta-core_2.11:0.6.1'))).toEqual([]);
  });

  test("writes exclusions for the build's own Scala", () => {
    const needs = neededSettings(
      at('com.microsoft.ml.spark:mmlspark_2.11:0.18.1')
    );
    expect(needs.map(({ value }) => value)).toContain(
      'org.apache.spark:spark-tags_2.11'
    );
  });

  test('adds Spark Packages only where Spark looks for it on Bintray', () => {
    const sas = at('saurfang:spark-sas7bdat:3.0.0-s_2.12');
    const counts = ['2.4.4', '2.4.8', '3.1.1', '3.1.3'].map(
      spark => neededSettings(sas, { spark }).length
    );
    expect(counts).toEqual([1, 0, 1, 0]);
  });
});
