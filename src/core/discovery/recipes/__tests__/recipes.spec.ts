import { AWKWARD, runPython } from '../../../__tests__/awkward';
import { EMPTY_SPEC, english } from '../../../model';
import {
  applyChanges,
  applyEdits,
  editNotebook,
  readNotebook
} from '../../../notebook';
import { PRESETS } from '../../../platform';
import { builtInRecipes } from '..';
import { fillForm } from '../form';
import { parseRecipe } from '../parse';
import { examplesOf, planRecipe } from '../plan';

const RECIPES = builtInRecipes(english);
const recipeNamed = (name: string) => RECIPES.find(({ id }) => id === name)!;
const preset = (name: string) => PRESETS.find(({ id }) => id === name)!;

function cook(id: string, cluster: object, given = {}, spec = EMPTY_SPEC) {
  const recipe = recipeNamed(id);
  const examples = Object.fromEntries(
    (recipe.fields ?? [])
      .filter(field => !field.default && !field.choices)
      .map(field => [field.id, field.example ?? 'x'])
  );
  const form = fillForm(recipe, { ...examples, ...given }, 'python');
  const plan = planRecipe(recipe, form.values, spec, cluster);
  return { ...form, ...plan, spec: applyEdits(spec, plan.edits) };
}

describe.each(RECIPES)('$name', recipe => {
  it('is valid as plain JSON', () => {
    expect(parseRecipe(JSON.parse(JSON.stringify(recipe)))).toEqual({
      status: 'valid',
      recipe
    });
  });

  it('writes a cell that works on HDInsight 5.1, and examples in both languages', () => {
    const { edits, refusals, isComplete, values, spec } = cook(
      recipe.id,
      preset('hdinsight-5.1')
    );
    expect([refusals, isComplete]).toEqual([[], true]);
    const empty = { kernel: 'pysparkkernel', cells: [] };
    const result = editNotebook(empty, edits) as any;
    expect(readNotebook(applyChanges(empty, result.changes))).toMatchObject({
      state: 'works',
      spec
    });
    for (const language of ['python', 'scala']) {
      const examples = examplesOf(recipe, { ...values, language });
      expect(examples.map(({ code }) => typeof code)).toEqual(
        recipe.examples!.map(() => 'string')
      );
    }
  });
});

it.each([
  ['delta', 'hdinsight-5.1', 'io.delta:delta-core_2.12:2.3.0'],
  ['delta', 'hdinsight-4.0', 'io.delta:delta-core_2.11:0.6.1'],
  ['iceberg', 'hdinsight-5.1', 'iceberg-spark-runtime-3.3_2.12:1.6.1'],
  ['hudi', 'hdinsight-5.0', 'hudi-spark3.1-bundle_2.12:0.15.0'],
  ['kafka', 'hdinsight-5.1', 'spark-sql-kafka-0-10_2.12:3.3.1'],
  ['event-hubs', 'hdinsight-4.0', 'azure-eventhubs-spark_2.11:2.3.22'],
  ['cosmos-db', 'hdinsight-5.1', 'azure-cosmos-spark_3-3_2-12:4.41.0']
])('takes the build of %s for %s', (id, cluster, build) => {
  expect(cook(id, preset(cluster)).spec.packages).toEqual([
    expect.stringContaining(build)
  ]);
});

it('adds the catalogue’s settings beside its own, and keeps a listed build', () => {
  const listed = 'org.apache.iceberg:iceberg-spark-runtime-3.3_2.12:1.4.3';
  const before = {
    ...EMPTY_SPEC,
    packages: [listed],
    conf: { 'spark.sql.extensions': 'x.Y' }
  };
  const given = { catalog: 'sales', warehouse: '/w' };
  const { spec } = cook('iceberg', preset('hdinsight-5.1'), given, before);
  expect(spec.packages).toEqual([listed]);
  expect(spec.conf).toEqual({
    'spark.sql.extensions': expect.stringMatching(/^x\.Y,org\.apache\.iceberg/),
    'spark.sql.catalog.sales': 'org.apache.iceberg.spark.SparkCatalog',
    'spark.sql.catalog.sales.type': 'hadoop',
    'spark.sql.catalog.sales.warehouse': '/w'
  });
});

it('says why it adds no library', () => {
  const types = (id: string, cluster: object) =>
    cook(id, cluster).refusals.map(({ type }) => type);
  expect(types('delta', {})).toEqual(['unknown-cluster']);
  expect(types('iceberg', preset('hdinsight-4.0'))).toEqual(['other-spark']);
  expect(types('event-hubs', { spark: '4.0.0' })).toEqual(['no-build']);
  expect(cook('delta', { spark: '3.5.5', platform: 'fabric' })).toMatchObject({
    isShipped: true,
    edits: []
  });
});

it('needs no cluster for a JDBC driver', () => {
  const driver = 'com.microsoft.sqlserver.jdbc.SQLServerDriver';
  expect(cook('jdbc', {}, { driver }).spec.packages).toEqual([
    expect.stringMatching(/mssql-jdbc:.*jre8$/)
  ]);
});

it('keeps every value as one string in Python', () => {
  const sources = RECIPES.flatMap(recipe => {
    const values = Object.fromEntries(
      recipe.fields!.map(({ id }) => [id, AWKWARD])
    );
    return examplesOf(recipe, { ...values, language: 'python' });
  }).map(({ code }) => code);
  const strings: string[][] = runPython(`
import ast, json
trees = map(ast.parse, json.loads(${JSON.stringify(JSON.stringify(sources))}))
print(json.dumps([
    [n.value for n in ast.walk(tree) if isinstance(n, ast.Constant) and "echo" in str(n.value)]
    for tree in trees
]))`);
  expect(strings.map(found => [...new Set(found)])).toEqual(
    sources.map(() => [AWKWARD])
  );
});

it.each([
  ['url', 'jdbc:postgresql://h/db?user=a&password=hunter2'],
  ['url', 'jdbc:sqlserver://h;password={hunter2}'],
  ['url', 'jdbc:mysql://ann:hunter2@h/db'],
  ['url', 'jdbc:oracle:thin:ann/hunter2@h'],
  ['secretSetting', 'hunter2']
])('writes no password from the %s %s', (id, value) => {
  const { values, edits } = cook('jdbc', {}, { [id]: value });
  expect(JSON.stringify([values, edits])).not.toContain('hunter2');
  expect(examplesOf(recipeNamed('jdbc'), values)[0]!.code).toBeNull();
});

it.each([
  [{ version: 2 }, 'version shape'],
  [
    { fields: [{ id: 'a', label: 'A', pattern: '(' }] },
    'fields.0.pattern shape'
  ],
  [{ fields: [{ id: 'language', label: 'A' }] }, 'fields.0 repeated-field'],
  [{ fields: [{ id: 'dbPassword', label: 'A' }] }, 'fields.0 secret'],
  [{ settings: [{ key: 'x.token', value: '{{a}}' }] }, 'settings.0 secret'],
  [{ settings: [{ key: 'x', value: '{{b}}' }] }, 'settings.0 unknown-field'],
  [{ notes: [{ text: 'x', when: { a: 'b' } }] }, 'notes.0.when unknown-choice'],
  [{ dependencies: [{ item: 'no:such' }] }, 'dependencies.0 unknown-library'],
  ...[
    { python: 'sql("SELECT {{a}}")' },
    { python: 'f{{a}}' },
    { scala: 's{{a}}' },
    { scala: '/* {{a}} */' }
  ].map((code): [object, string] => [
    { examples: [{ title: 'T', ...code }] },
    `examples.0.${Object.keys(code)[0]} placeholder-in-string`
  ])
])('refuses the recipe %j', (part, fault) => {
  const fields = [{ id: 'a', label: 'A' }];
  const base = { version: 1, id: 'x', name: 'X', description: 'X', fields };
  const [path, reason] = fault.split(' ');
  expect(parseRecipe({ ...base, ...part })).toEqual({
    status: 'invalid',
    faults: [{ path, reason }]
  });
});
