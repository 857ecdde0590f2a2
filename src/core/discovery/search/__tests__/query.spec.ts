import { parseQuery } from '../query';

const CLUSTER = { spark: '3.3.1', scala: '2.12.15' };

function items(text: string, cluster: object = CLUSTER): string[] {
  const query = parseQuery(text, cluster);
  if (query.type !== 'items') {
    return [query.type];
  }
  return [
    ...query.dependencies.map(d =>
      [d.group, d.artifact, d.version ?? '?', d.classifier]
        .filter(Boolean)
        .join(':')
    ),
    ...query.uris
  ];
}

test.each([
  [' a.b:c:1.0 ', 'a.b:c:1.0'],
  ['a:b:1, c:d:2', 'a:b:1 c:d:2'],
  [
    'pyspark --packages a:b:1,c:d:2 --exclude-packages e:f --jars s3a://x/y.jar',
    'a:b:1 c:d:2 s3a://x/y.jar'
  ],
  ['.config("spark.jars.packages", "a:b:1,c:d:2")', 'a:b:1 c:d:2'],
  ['"spark.jars.packages": "a:b:1"', 'a:b:1'],
  ['[INFO] +- a:b:jar:1.0:compile', 'a:b:1.0'],
  ['a:b:jar:uber:1.0', 'a:b:1.0:uber'],
  ['a:b:1.0:jar:cuda12', 'a:b:1.0:cuda12'],
  ['import $ivy.`a::b:1.0`', 'a:b_2.12:1.0'],
  ['libraryDependencies += "a" %% "b" % "1.0" % Test', 'a:b_2.12:1.0'],
  [
    'val v = "2"\nSeq("a" % "b" % v,\n // "x" % "y" % "0",\n "c" %% "d" % sparkVersion)',
    'a:b:2 c:d_2.12:?'
  ],
  ["// https://index.test/artifact/a/b\nimplementation 'a:b:1.0'", 'a:b:1.0'],
  ['implementation("a:b_$scalaVersion:1.0")\napi("c:d")', 'a:b_2.12:1.0 c:d:?'],
  [
    "compile group: 'a', name: 'b', version: '1'\ncompile group: 'c', name: 'd', version: '2'",
    'a:b:1 c:d:2'
  ],
  [
    'implementation(\n  group = "a",\n  name = "b",\n  version = "1"\n)',
    'a:b:1'
  ],
  ["implementation('a:b:1') {\n exclude group: 'x', module: 'y'\n}", 'a:b:1'],
  ['<dependency org="a" name="b" rev="1"/>', 'a:b:1'],
  [
    '<groupId>a</groupId> <artifactId>b</artifactId> <version>1</version>',
    'a:b:1'
  ],
  ['https://index.test/artifact/a.b/c/1.0', 'a.b:c:1.0'],
  [
    'abfss://c@a.dfs.core.windows.net/my libs/*.jar',
    'abfss://c@a.dfs.core.windows.net/my%20libs/*.jar'
  ],
  [
    'hdfs://host:8020/a.jar\nwasbs:///b.jar',
    'hdfs://host:8020/a.jar wasbs:///b.jar'
  ],
  ['/libs/a.jar', '/libs/a.jar'],
  ['a.b:c', 'module'],
  ['a.b:c:', 'module'],
  ['sql server', 'keywords'],
  ['abfss://', 'empty'],
  [' * ', 'empty']
])('reads %j', (text, expected) => {
  expect(items(text).join(' ')).toBe(expected);
});

test('reads a POM, with its properties, and without exclusions or comments', () => {
  const pom = `<properties><b.version>1.5</b.version></properties>
    <!-- <dependency><groupId>old</groupId><artifactId>old</artifactId></dependency> -->
    <dependency>
      <exclusions><exclusion><groupId>x</groupId><artifactId>y</artifactId></exclusion></exclusions>
      <groupId>a</groupId>
      <artifactId>b-\${spark.compat}_\${scala.binary.version}</artifactId>
      <version>\${b.version}</version>
    </dependency>
    <dependency><groupId>c</groupId><artifactId>d</artifactId><version>[1,2)</version></dependency>`;
  expect(items(pom)).toEqual(['a:b-3.3_2.12:1.5', 'c:d:?']);
});

test("takes the snippet's Scala only while the cluster's is unknown", () => {
  const sbt =
    'scalaVersion := "2.13.12"\nlibraryDependencies += "a" %% "b" % "1"';
  expect(items(sbt, {})).toEqual(['a:b_2.13:1']);
  expect(items(sbt)).toEqual(['a:b_2.12:1']);
});

test('keeps a signature out of a pasted address', () => {
  expect(parseQuery('https://x.test/a.jar?sig=secret', {})).toMatchObject({
    uris: ['https://x.test/a.jar'],
    droppedSecret: true
  });
});
