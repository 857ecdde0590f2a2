import { execFileSync } from 'node:child_process';
import { fetchArtifact } from '../../dev/stack/maven.mjs';
import { write } from '../../dev/stack/paths.mjs';
import { AWKWARD, awkwardTexts } from '../../src/core/__tests__/awkward';
import { builtInRecipes } from '../../src/core/discovery/recipes';
import { fillForm } from '../../src/core/discovery/recipes/form';
import { examplesOf, planRecipe } from '../../src/core/discovery/recipes/plan';
import { exportSpec } from '../../src/core/exchange/exports';
import { quoteScala } from '../../src/core/model/quoting';
import {
  EMPTY_SPEC,
  EXCLUDES_SETTING,
  type ISpec
} from '../../src/core/model/spec/spec';
import { english } from '../../src/core/model/translator';
import { applyEdits } from '../../src/core/notebook/edits/edits';
import { expect, test } from '../fixtures';
import { startSession } from '../helpers/livy';
import { button } from '../helpers/panel';
import { openRecipe } from '../helpers/recipes';

const CLUSTER = { spark: '3.5.5', scala: '2.12', java: 17 };
const FIVE_ROWS = /(?:^\|\s*[0-4]\|.*\n){5}/m;
/** Maven fills the repository, and picks other versions of these than Spark would. */
const EXCLUDED =
  'org.slf4j:slf4j-api,com.microsoft.azure:azure-client-authentication';

/** What recipes make of an empty notebook, and their examples. */
function cook(language: string, forms: Record<string, Record<string, string>>) {
  let spec: ISpec = { ...EMPTY_SPEC, conf: { [EXCLUDES_SETTING]: EXCLUDED } };
  const examples = builtInRecipes(english)
    .filter(({ id }) => id in forms)
    .flatMap(recipe => {
      const { values } = fillForm(recipe, forms[recipe.id]!, language);
      spec = applyEdits(spec, planRecipe(recipe, values, spec, CLUSTER).edits);
      return examplesOf(recipe, values).map(({ code }) => code!);
    });
  const kernel = language === 'scala' ? 'sparkkernel' : 'pysparkkernel';
  const body = exportSpec('livy-session', spec, kernel).text;
  return { packages: spec.packages, body, examples };
}

test.beforeAll(() => {
  const forms = { delta: {}, iceberg: {}, hudi: {}, 'event-hubs': {} };
  cook('scala', forms).packages.forEach(fetchArtifact);
});

test.use({
  server: {
    gateway: {
      cluster: 'local',
      profiles: [{ version: 1, id: 'local', name: 'Local', ...CLUSTER }]
    }
  }
});

test('Delta’s and Iceberg’s Python examples run, from the panel', async ({
  openNotebook,
  openPanel,
  runCell
}, testInfo) => {
  await openNotebook(['']);
  const panel = await openPanel();
  for (const [name, label] of [
    ['Delta Lake', 'Table’s folder'],
    ['Apache Iceberg', 'Warehouse folder']
  ] as const) {
    await openRecipe(panel, name);
    await panel.getByLabel(label).fill(testInfo.outputPath(`${name}'s $(é)`));
    await button(panel, 'Add to the notebook').click();
    await button(panel, 'Insert: Write and read a table').click();
  }
  await runCell(0);
  // The second run of each finds its table there.
  for (const cell of [1, 2, 1, 2]) {
    const output = await runCell(cell);
    expect(output).toMatch(FIVE_ROWS);
    expect(output.match(/^\|\s*\d\|/gm)).toHaveLength(5);
  }
});

test('their Scala examples run, others compile, and literals stay text', async ({
  stack
}, testInfo) => {
  const { body, examples } = cook('scala', {
    delta: { folder: testInfo.outputPath('delta "$(é)"') },
    iceberg: { warehouse: testInfo.outputPath('iceberg') },
    'event-hubs': { group: AWKWARD }
  });
  const execute = await startSession(stack.livy.url, body);
  const [delta, iceberg, eventHubs] = examples;
  expect(await execute(delta!)).toMatch(FIVE_ROWS);
  expect(await execute(iceberg!)).toMatch(FIVE_ROWS);

  const named = { database: AWKWARD, container: AWKWARD, table: AWKWARD };
  const others = cook('scala', {
    kafka: { servers: 'broker:9092', topic: 'events' },
    'cosmos-db': { ...named, endpoint: 'https://account.example' },
    jdbc: { ...named, url: 'jdbc:postgresql://host/db', user: AWKWARD }
  });
  for (const code of [eventHubs, ...others.examples]) {
    expect(await execute(`def neverRun(): Unit = {\n${code}\n}`)).toContain(
      'neverRun'
    );
  }

  const printed = await execute(
    `println(Seq(${awkwardTexts.map(quoteScala)}).map(_.map(_.toInt).mkString("[", ",", "]")).mkString("[", ",", "]"))`
  );
  expect(
    JSON.parse(printed).map((units: number[]) => String.fromCharCode(...units))
  ).toEqual(awkwardTexts);
});

test('Hudi’s Python example runs', async ({ stack }, testInfo) => {
  const folder = testInfo.outputPath('hudi');
  const { body, examples } = cook('python', { hudi: { folder } });
  const execute = await startSession(stack.livy.url, body);
  expect(await execute(examples[0]!)).toMatch(FIVE_ROWS);
});

test('Java reads Zeppelin’s paragraph back', () => {
  const conf = Object.fromEntries(
    awkwardTexts.map((text, index) => [`${text}${index}`, text])
  );
  const { text } = exportSpec('zeppelin', { ...EMPTY_SPEC, conf });
  const source = test.info().outputPath('Read.java');
  write(
    source,
    `class Read { public static void main(String[] args) throws Exception {
      var read = new java.util.Properties();
      read.load(new java.io.InputStreamReader(System.in, "UTF-8"));
      read.forEach((key, value) -> System.out.println(java.util.Arrays.deepToString(
        new int[][] {((String) key).chars().toArray(), ((String) value).chars().toArray()})));
    } }`
  );
  const input = text.replace('%spark.conf\n', '');
  const entries = execFileSync('java', [source], { input, encoding: 'utf8' })
    .trim()
    .split('\n')
    .map(line =>
      JSON.parse(line).map((units: number[]) => String.fromCharCode(...units))
    );
  expect(Object.fromEntries(entries)).toEqual(conf);
});
