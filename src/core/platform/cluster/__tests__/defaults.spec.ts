import dependencySettings from '../../../../../jupyterlab_spark_deps/dependency_settings.json';
import { editsToAdd, planAddition } from '../../../analysis';
import { checkReplacedDefaults } from '../../../analysis/checks/settings/replaced-defaults';
import { COMMA_SETTINGS, EMPTY_SPEC } from '../../../model';
import { applyEdits } from '../../../notebook';
import { allLibraries } from '../../catalogue/lookup';
import { withSafeDefaults } from '../defaults';

const KEY = 'spark.jars.repositories';
const PRIVATE = 'https://ann:s3cr3t@maven.example/m2';
const cluster = withSafeDefaults({
  spark: '3.1.1',
  scala: '2.12',
  defaults: { [KEY]: `${PRIVATE},https://open.example` }
});

it('shares with Python every key that a list or a library uses', () => {
  const shared = new RegExp(
    `^spark\\.(?:${dependencySettings.keys.join('|')})$`
  );
  const keys = allLibraries().flatMap(({ settings = [] }) =>
    settings.map(({ key }) => key)
  );
  expect([...COMMA_SETTINGS, ...keys].filter(key => !shared.test(key))).toEqual(
    []
  );
});

it('starts a new list without the item that needs a secret, and says so', () => {
  const settings = new Map([[KEY, 'https://own.example']]);
  const { edits } = planAddition({ items: [], settings }, EMPTY_SPEC, cluster);
  const spec = applyEdits(EMPTY_SPEC, edits);
  expect(spec.conf[KEY]).toBe('https://open.example,https://own.example');
  expect(checkReplacedDefaults(spec, cluster)).toMatchObject([
    { problem: { items: ['https://ann:***@maven.example/m2'] }, fixes: [] }
  ]);
});

it('misses nothing where the cell has the item with its secret', () => {
  const conf = { [KEY]: `https://open.example,${PRIVATE}/` };
  expect(checkReplacedDefaults({ ...EMPTY_SPEC, conf }, cluster)).toEqual([]);
});

it('does not replace a repository with a login for a library’s sake', () => {
  const item = 'graphframes:graphframes:0.8.2-spark3.1-s_2.12';
  const keysOn = (on: object) =>
    editsToAdd(EMPTY_SPEC, on, item).settings.map(({ key }) => key);
  expect(keysOn({ ...cluster, defaults: {} })).toContain(KEY);
  expect(keysOn(cluster)).toEqual([]);
});
