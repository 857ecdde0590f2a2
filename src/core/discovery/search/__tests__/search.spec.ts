import { formatCoordinate, parseCoordinate } from '../../../model';
import { CATALOGUE, linesOf, PRESETS } from '../../../platform';
import { versionChoices } from '../choices';
import { parseQuery } from '../query';
import { Search } from '../search';

const CLUSTER = { spark: '3.3.1', scala: '2.12', java: 8, hadoop: '3.3.4' };

const NOTHING = { pages: [], listed: [] };
const CLUSTERS = [
  {},
  ...PRESETS.filter(({ id }) =>
    /^(hdinsight-[45]\.\d|spark-(3\.5|4\.1))$/.test(id)
  )
];

function hit(text: string, versionCount = 0) {
  const { group, artifact, version } = parseCoordinate(text)!;
  return { group, artifact, versions: [version], versionCount };
}

function find(
  text: string,
  cluster: object = CLUSTER,
  pages: any[] = [],
  listed: any[] = []
) {
  return new Search(cluster).results(parseQuery(text, cluster), {
    pages,
    listed
  }).shown;
}

const offered = (...args: Parameters<typeof find>) =>
  find(...args).map(result => formatCoordinate(result.coordinate));

test.each([
  [
    'Kafka',
    'kafka|kaf|kafak|spark kafka connector|spark-sql-kafka|kafka streaming'
  ],
  [
    'Delta Lake',
    'delta|del|detla|Delta Lake|delta-core|delta-spark_2.12|delta 2.3.0'
  ],
  ['Azure Cosmos DB', 'cosmos|cosmos db|cosmosdb|azure cosmos|comsos'],
  ['Excel', 'excel|xlsx|exel|crealytics'],
  ['PostgreSQL', 'postgres|postgresql|post|postgress|postgres jdbc driver'],
  ['GraphFrames', 'graphframes|graphframe|graph frames|grapframes'],
  ['Avro', 'avro|spark-avro'],
  ['MySQL', 'mysql|my sql'],
  ['Amazon S3', 's3|s3a|hadoop-aws'],
  ['SQL Server', 'sql server|sqlserver|mssql-jdbc'],
  ['Snowflake', 'snowflake|snow'],
  ['Snowflake JDBC', 'snowflake jdbc'],
  ['XML', 'xml'],
  ['Azure Event Hubs', 'event hubs|eventhub|event hub'],
  ['Azure Data Explorer', 'kusto|adx|data explorer'],
  ['Apache Iceberg', 'iceberg|apache iceberg'],
  ['Apache Cassandra', 'cassandra|casandra'],
  ['Google BigQuery', 'big query'],
  ['MongoDB', 'mongo|mongo db']
])('%s comes first for %s', (name, texts) => {
  for (const cluster of CLUSTERS) {
    const search = new Search(cluster);
    const firsts = texts
      .split('|')
      .map(text => [
        text,
        search.results(parseQuery(text, cluster), NOTHING, 1).shown[0]?.key
      ]);
    expect(firsts).toEqual(texts.split('|').map(text => [text, name]));
  }
});

test('each library comes first for its name and for its artifact', () => {
  const search = new Search({});
  for (const library of CATALOGUE) {
    const { group, stem } = linesOf(library)[0]!;
    for (const text of [library.name, `${group}:${stem}`]) {
      expect([
        text,
        search.results(parseQuery(text, {}), NOTHING, 1).shown[0]?.key
      ]).toEqual([text, library.name]);
    }
  }
});

test('finds nothing for a word that means nothing', () => {
  expect(find('qwzx')).toEqual([]);
});

test('builds are one result, set to the compatible one', () => {
  const [kafka] = find('kafka');
  expect(formatCoordinate(kafka!.coordinate)).toBe(
    'org.apache.spark:spark-sql-kafka-0-10_2.12:3.3.1'
  );
  expect(
    kafka!.others.map(build => `${build.artifact.slice(-4)} ${build.version}`)
  ).toEqual(expect.arrayContaining(['2.11 2.4.8', '2.13 3.3.1', '2.12 3.4.4']));
});

describe("Maven Central's hits", () => {
  const page = [
    hit('a.a:aardvark-widget-tools:1'),
    hit('b.b:widget_2.11:1'),
    hit('b.b:widget_2.13:3'),
    hit('b.b:widget_2.12:2'),
    hit('c.c:spark-widget_2.12:1')
  ];

  test('are ranked and folded by us', () => {
    expect(offered('widget', CLUSTER, [page])).toEqual([
      'c.c:spark-widget_2.12:1',
      'b.b:widget_2.12:2',
      'a.a:aardvark-widget-tools:1'
    ]);
  });

  test('move no row that is already shown', () => {
    const keys = (pages: any[]) =>
      find('kafka', CLUSTER, pages).map(r => r.key);
    const first = [
      hit('x:kafka-tools:1'),
      hit('org.apache.spark:spark-sql-kafka-0-10_2.13:4.0.0')
    ];
    expect(keys([first, [hit('org.apache.kafka:kafka_2.12:3', 90)]])).toEqual([
      ...keys([]),
      'x:kafka-tools',
      'org.apache.kafka:kafka'
    ]);
  });

  test("update the catalogue's version only with a compatible one", () => {
    const [first] = offered('delta', CLUSTER, [
      [
        hit('io.delta:delta-core_2.12:2.3.7'),
        hit('io.delta:delta-spark_2.12:3.3.2')
      ]
    ]);
    expect(first).toBe('io.delta:delta-core_2.12:2.3.7');
  });
});

describe('a named dependency', () => {
  test('is offered as given, even if unknown or unfit', () => {
    const text = 'io.delta:delta-core_2.13:2.4.0,x:y:0';
    expect(offered(text)).toEqual(text.split(','));
  });

  test('without a version gets the compatible one', () => {
    expect(
      offered('"org.apache.spark" %% "spark-avro" % sparkVersion')
    ).toEqual(['org.apache.spark:spark-avro_2.12:3.3.1']);
    expect(offered('io.delta:delta-core')).toEqual([
      'io.delta:delta-core_2.12:2.3.0'
    ]);
  });

  test('outside the catalogue gets its newest stable version', () => {
    const listed = [
      { group: 'x', artifact: 'y', versions: ['2.0-rc1', '1.10', '1.9'] }
    ];
    expect(offered('x:y')).toEqual([]);
    expect(offered('x:y', CLUSTER, [[hit('x:y-extra:1')]], listed)).toEqual([
      'x:y:1.10',
      'x:y-extra:1'
    ]);
  });

  test("offers each Scala's build while the cluster's is unknown", () => {
    const [result] = find('"x" %% "y" % "1"', {});
    expect(
      [result!.coordinate, ...result!.others].map(b => b.artifact)
    ).toEqual(['y_2.12', 'y_2.13', 'y_2.11']);
  });
});

test('a picker lists compatible builds first, across a rename', () => {
  const groups = versionChoices(
    parseCoordinate('io.delta:delta-core_2.12:2.4.0')!,
    { spark: '3.5.1', scala: '2.12' },
    []
  );
  expect(
    groups
      .slice(0, 3)
      .map(g => [g.builtFor?.spark, g.choices.map(c => c.version)])
  ).toEqual([
    [undefined, ['3.2.0']],
    ['3.4', ['2.4.0']],
    ['3.3', ['2.3.0', '2.2.0', '2.1.1', '2.1.0']]
  ]);
});
