import { wordFix, wordRisk, wordShading } from '../../../messages';
import { english } from '../../../model';
import { findFixes } from '../find-fixes';
import { resolved, builtIn, clash, finding, jar, scripted } from './scripted';

const APP = 's3://jars/app.jar';
const GUAVA = 'com.google.guava:guava';
const ROOT = 'com.google.common';
const VERSIONS = ['13.0', '14.0', '20.0', '31.0-jre', '32.0-jre', '33.0-jre'];

const BOTH = version => [
  `Add guava ${version}, and load your jars first (risky)`,
  `Add guava ${version}, and shade ${ROOT}`
];

/** A bare jar that links with Guava 31 or 32, on a cluster with 14. */
function world({ module = GUAVA, given = {}, trouble = {}, ...rest } = {}) {
  const [group, artifact] = module.split(':');
  const loaded = builtIn('lib-14.0.jar');
  loaded.coordinate = { group, artifact, version: '14.0' };
  const needsAnother = cause =>
    finding(APP, { type: 'mismatch', loaded, packages: [ROOT], ...cause });
  const copiesIn = ({ packages, conf }) =>
    conf['spark.jars.excludes'] ? [] : packages;
  const verdict = (spec, relocated) => {
    const [version] = copiesIn(spec).map(item => item.split(':')[2]);
    if (!version) {
      return [needsAnother(trouble)];
    }
    if (!spec.conf['spark.driver.userClassPathFirst'] && !relocated[0]) {
      return [clash(APP, ROOT)];
    }
    return /^3[12]/.test(version)
      ? []
      : [needsAnother({ loaded: resolved(artifact, version) })];
  };
  return scripted({ jars: [APP], ...given }, verdict, {
    versions: [...VERSIONS, '32.1-android'],
    jars: spec => [
      { name: 'caller.jar', subject: APP },
      ...copiesIn(spec).map(item => jar('copy.jar', item))
    ],
    ...rest
  });
}

async function offers(setting?) {
  const [{ fixes, shading }] = await findFixes(...world(setting));
  return [
    ...fixes.map(fix => wordFix(fix, english)),
    ...(shading ? [wordShading(shading, english)] : [])
  ];
}

const declaring = version => [
  { group: 'com.google.guava', artifact: 'guava', version }
];

it('takes the version in the jar’s own POM', async () => {
  expect(await offers({ dependencies: declaring('31.0-jre') })).toEqual(
    BOTH('31.0-jre')
  );
});

it.each([[[]], [declaring(undefined)], [declaring('20.0')]])(
  'takes the newest release that links where the POM is %j',
  async dependencies => {
    expect(await offers({ dependencies })).toEqual(BOTH('32.0-jre'));
  }
);

it('takes the version of a declared module that is released with it', async () => {
  const [guava] = declaring('31.0-jre');
  expect(
    await offers({
      dependencies: [{ ...guava, artifact: 'guava-extras' }],
      cluster: { jars: ['guava-extras-14.0.jar'] }
    })
  ).toEqual(BOTH('31.0-jre'));
});

it('seeks no later release for a jar that was built for an earlier one', async () => {
  expect(await offers({ dependencies: declaring('13.0') })).toEqual([]);
});

it('offers nothing where no release links', async () => {
  expect(await offers({ versions: ['20.0', '33.0-jre'] })).toEqual([]);
});

it('brings a package that only later releases have', async () => {
  expect(
    await offers({
      trouble: { type: 'missing', packages: [`${ROOT}.graph`] },
      dependencies: declaring('31.0-jre'),
      cluster: { jars: ['guava-14.0.jar'] }
    })
  ).toEqual(BOTH('31.0-jre'));
});

it('knows the group of a usual library whose jar does not tell it', async () => {
  expect(await offers({ module: ':guava' })).toEqual(BOTH('32.0-jre'));
});

it.each([
  'org.apache.spark:spark-sql_2.12',
  'org.scala-lang:scala-library',
  'org.scala-lang.modules:scala-xml_2.12',
  ':hadoop-client-api'
])('tries no copy of %s', async module => {
  const [outcome, trial] = world({ module });
  expect(await findFixes(outcome, trial)).toEqual(outcome.findings);
  expect(trial.link).not.toHaveBeenCalled();
});

it('takes back an exclusion of the copy', async () => {
  const conf = { 'spark.jars.excludes': GUAVA };
  expect(
    await offers({ given: { packages: [`${GUAVA}:31.0-jre`], conf } })
  ).toEqual([
    'Add guava, and load your jars first (risky)',
    `Add guava, and shade ${ROOT}`
  ]);
});

it('only adds the copy where the notebook’s jars come first already', async () => {
  const conf = {
    'spark.driver.userClassPathFirst': 'true',
    'spark.executor.userClassPathFirst': 'true'
  };
  expect(await offers({ given: { conf } })).toEqual([`Add ${GUAVA}:32.0-jre`]);
});

it('names the copy as doubled, and not as excluded', async () => {
  const cluster = { jars: ['guava-14.0.jar'] };
  const [{ fixes }] = await findFixes(...world({ cluster }));
  expect(wordRisk(fixes[0], english)).toMatch(
    /two copies of copy.jar.*other\.$/
  );
});
