import { parseXml } from '@rgrove/parse-xml';
import { shadePom } from '../../../exchange';
import { findFixes } from '../find-fixes';
import { relocationRoots } from '../relocation';
import { clash, finding, jar, scripted } from './scripted';

const LIB = 'com.acme:lib:1';

async function relocations(verdict, entries = {}) {
  const jars = Object.keys(entries).map(name => jar(name, `a:${name}:1`, LIB));
  const [first] = await findFixes(
    ...scripted({ packages: [LIB] }, (_, moved) => verdict(moved), {
      jars,
      entries
    })
  );
  return first.shading?.relocations;
}

const unless = (root, trouble) => moved =>
  moved.includes(root) ? [] : [trouble];

it('follows one clash to the next', async () => {
  const verdict = moved =>
    moved.includes('okhttp3')
      ? unless('okio', clash(LIB, 'okio'))(moved)
      : [clash(LIB, 'okhttp3')];
  expect(await relocations(verdict)).toEqual(['okhttp3', 'okio']);
});

describe('where relocated types reach a class of the cluster', () => {
  const crossing = finding(LIB, {
    type: 'two-copies',
    breaks: [{ declarer: 'json.bind.Mapper' }]
  });
  const verdict = moved =>
    moved.includes('json.core')
      ? unless('json.bind', crossing)(moved)
      : [clash(LIB, 'json.core')];

  it('relocates the notebook’s copy of that class too', async () => {
    const bind = ['json/bind/Mapper.class', 'json/bind/node/Tree.class'];
    expect(await relocations(verdict, { bind })).toEqual([
      'json.bind',
      'json.core'
    ]);
  });

  it('offers nothing if the notebook has no copy', async () => {
    expect(await relocations(verdict)).toBeUndefined();
  });
});

it.each(['scala.collection', 'org.apache', 'org.slf4j', 'snappy', 'a.${b}'])(
  'never relocates %s',
  async root => {
    const snappy = ['snappy/Snappy.class', 'native/libsnappy.so'];
    expect(
      await relocations(unless(root, clash(LIB, root)), { snappy })
    ).toBeUndefined();
  }
);

it('takes no package for the parent of one that only starts alike', () => {
  expect(
    relocationRoots(['a.lang3', 'a.lang.text', 'a.lang', 'a.lang'])
  ).toEqual(['a.lang', 'a.lang3']);
});

it('keeps outside text as text in the POM, and leaves logins out', () => {
  const pom = shadePom({
    relocations: ['com.google.common'],
    modules: [{ group: 'a<b', artifact: 'c&d', version: '1', classifier: 'x' }],
    repositories: ['https://ada:secret@repo.example/${env.HOME}'],
    files: ['../${env.HOME}</extraJar>.jar'],
    kept: []
  });
  const { text } = parseXml(pom).root;
  expect(text).toMatch(/a<b\s+c&d\s+1\s+x/);
  expect(text).toContain(
    '${project.basedir}/lib/..___env.HOME___extraJar_.jar'
  );
  expect(text).toMatch(/\scom.google.common\.\s+shaded.com.google.common\.\s/);
  expect(text).not.toMatch(/secret|\$\{env/);
});
