import {
  EMPTY_SPEC,
  formatCoordinate,
  listForName,
  listForUri,
  narrowGlob,
  parseCoordinate,
  type ISpec
} from '../../../model';
import { applyEdits } from '../../../notebook';
import { mergeSpecs } from '../../../notebook/edits/merge';
import { CATALOGUE, lineKey, linesOf } from '../../../platform';
import { editsToAdd } from '../settings/adding';

const CORE = 'io.delta:delta-core_2.12:2.4.0';
const DELTA = 'io.delta:delta-spark_2.12:3.2.0';

function add(packages: string[], item: string): ISpec {
  const spec = { ...EMPTY_SPEC, packages };
  return applyEdits(spec, editsToAdd(spec, {}, item).edits);
}

describe('a renamed library', () => {
  it('replaces its old name where that stood', () => {
    expect(add([CORE, 'a:b:1'], DELTA).packages).toEqual([DELTA, 'a:b:1']);
  });

  const renamed = CATALOGUE.map(library => ({
    name: library.name,
    builds: [
      ...linesOf(library).flatMap(line =>
        line.releases.slice(0, 1).map(formatCoordinate)
      ),
      ...(library.formerNames ?? []).map(module => `${module}:1.0`)
    ]
  })).filter(({ builds }) => builds.length > 1);

  it.each(renamed)('$name replaces each of its other names', ({ builds }) => {
    for (const listed of builds) {
      for (const added of builds) {
        expect(add([listed], added).packages).toEqual([added]);
      }
    }
  });

  it('has its former names in the form in which they are looked up', () => {
    const names = CATALOGUE.flatMap(({ formerNames = [] }) => formerNames);
    expect(names.map(name => lineKey(parseCoordinate(`${name}:1`)!))).toEqual(
      names
    );
  });

  it('replaces its build for another Spark', () => {
    const build = (spark: string) =>
      `org.apache.iceberg:iceberg-spark-runtime-${spark}_2.12:1.6.1`;
    expect(add([build('3.4')], build('3.5')).packages).toEqual([build('3.5')]);
  });

  it('is listed once when cells are merged', () => {
    const merged = mergeSpecs(add([], CORE), add([], DELTA));
    expect(merged.packages).toEqual([DELTA]);
  });

  it.each([
    [DELTA, 'io.delta:delta-storage:3.2.0'],
    [DELTA, 'io.delta:delta-sharing-spark_2.12:3.2.0'],
    [
      'org.apache.iceberg:iceberg-spark-runtime-3.5_2.12:1.6.1',
      'org.apache.iceberg:iceberg-spark-extensions-3.5_2.12:1.6.1'
    ],
    [
      'org.apache.hudi:hudi-spark-common_2.12:0.15.0',
      'org.apache.hudi:hudi-spark3-common:0.15.0'
    ]
  ])('%s stays beside %s', (listed, added) => {
    expect(add([listed], added).packages).toEqual([listed, added]);
  });
});

describe('a file', () => {
  it.each([
    ['lib/a.jar', 'jars'],
    ['A.JAR', 'jars'],
    ['etl.zip', 'pyFiles'],
    ['etl.py', 'pyFiles'],
    ['README.md', null],
    ['data.csv', null],
    ['a.jar.sha1', null],
    ['a.jar/_SUCCESS', null],
    ['env.tar.gz', null]
  ])('named %s belongs in %s', (name, list) => {
    expect(listForName(name)).toBe(list);
  });

  it.each([
    ['s3a://b/a.jar#b.jar', 'jars'],
    ['s3a://b/libs/*', 'jars'],
    ['s3a://b/libs/*.csv', null],
    ['s3a://b/libs/LICENSE', null],
    ['local:/opt/libs/*', 'jars'],
    ['local:/opt/a.csv', null],
    ['https://repo.example.com/redirect?a=tool&v=1.0', 'jars'],
    ['https://repo.example.com/get.php?file=a.jar&v=1', 'jars'],
    ['https://repo.example.com/README.md?raw=1', null]
  ])('at %s belongs in %s', (uri, list) => {
    expect(listForUri(uri)).toBe(list);
  });

  it.each([
    ['s3a://b/libs/*', 's3a://b/libs/*.jar'],
    ['s3a://b/libs/', 's3a://b/libs/*.jar'],
    ['s3a://b/libs/*.*', 's3a://b/libs/*.jar'],
    ['s3a://b/libs/tool-*', 's3a://b/libs/tool-*.jar'],
    ['s3a://b/libs/*.jar', 's3a://b/libs/*.jar'],
    ['s3a://b/libs/*.jar*', 's3a://b/libs/*.jar'],
    ['local:/opt/libs/*', 'local:/opt/libs/*']
  ])('%s is added as %s', (given, written) => {
    expect(add([], given).jars).toEqual([written]);
  });

  it('of Python is matched by a glob of its own', () => {
    expect(narrowGlob('/libs/*', '.py')).toBe('/libs/*.py');
  });
});
