/** The command and the server extension read Maven's and Ivy's settings alike. */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import os from 'node:os';
import { dirname, join } from 'node:path';
import { UsageError } from '../report';
import { defaultRepositories } from '../repository/defaults';

const ROOT = join(__dirname, '../../..');
const URL = 'http://127.0.0.1/nexus';
const MIRRORED = { url: URL, password: 'zoé' };

type Content = string | Buffer;
/** The first repository, or a part of the reason why there is none. */
type Outcome = typeof MIRRORED | string;

const SERVER =
  '<servers><server><id>central</id><password>zoé</password></server></servers>';
const mirrored = (url = URL, more = '') =>
  `<settings>${SERVER}<mirrors><mirror><id>central</id><mirrorOf>*</mirrorOf><url>${url}</url>${more}</mirror></mirrors></settings>`;
const declared = (encoding: string) =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n${mirrored()}`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const profile = (id: string, url: string, more = '') =>
  `<profile><id>${id}</id>${more}<repositories><repository><id>central</id><url>${url}</url></repository></repositories></profile>`;

const MAVEN: [string, Content, Outcome][] = [
  ['UTF-8', mirrored(), MIRRORED],
  ['UTF-16LE', utf16(`\uFEFF${declared('UTF-16')}`), MIRRORED],
  ['UTF-16BE', utf16(`\uFEFF${mirrored()}`).swap16(), MIRRORED],
  ['UTF-16 without a mark', utf16(declared('UTF-16LE')), MIRRORED],
  ['Latin-1', Buffer.from(declared('ISO-8859-1'), 'latin1'), MIRRORED],
  [
    'undeclared Latin-1',
    Buffer.from(
      mirrored(URL, '<name>Zoë</name>').replace('é', '&#233;'),
      'latin1'
    ),
    MIRRORED
  ],
  ['a blank first line', `\uFEFF\n  ${declared('UTF-8')}`, MIRRORED],
  ['an entity of HTML', mirrored().replace('é', '&eacute;'), MIRRORED],
  [
    'an entity in CDATA',
    mirrored().replace('zoé', '<![CDATA[&eacute;]]>'),
    { url: URL, password: '&eacute;' }
  ],
  [
    'an undeclared prefix',
    mirrored().replace('<settings', '<settings xsi:a="b"'),
    MIRRORED
  ],
  [
    'an active profile',
    `<settings>${SERVER}<profiles>${profile('a', URL)}${profile('b', `${URL}2`)}</profiles><activeProfiles><activeProfile>a</activeProfile></activeProfiles></settings>`,
    MIRRORED
  ],
  [
    'a default profile',
    `<settings>${SERVER}<profiles>${profile('a', URL, '<activation><activeByDefault>true</activeByDefault></activation>')}</profiles></settings>`,
    MIRRORED
  ],
  ['half a file', `\n\n${mirrored().slice(0, -11)}`, 'not valid XML at line 3'],
  ['nothing', '', 'not valid XML'],
  ['an unset variable', mirrored('${env.ABSENT}/m2'), 'unset variable'],
  ['a block', mirrored(URL, '<blocked>true</blocked>'), 'blocks Central']
];

const ivy = (root: string) =>
  `<ivysettings><property name="base" value="${dirname(URL)}"/><resolvers><ibiblio root="${root}"/></resolvers></ivysettings>`;
const IVY: [string, Content | null, Outcome][] = [
  ['UTF-16', utf16(`\uFEFF${ivy(URL)}`), { url: URL, password: '' }],
  ['a property', ivy('${base}/nexus'), { url: URL, password: '' }],
  ['an unknown property', ivy('${other}/nexus'), 'no ibiblio resolver'],
  ['half a file', '<ivysettings>', 'not valid XML'],
  ['no file', null, 'cannot be read']
];

const folder = fs.mkdtempSync(join(os.tmpdir(), 'spark-deps-hosts-'));

function homeWith(files: (home: string) => Record<string, Content | null>) {
  const home = fs.mkdtempSync(join(folder, 'home-'));
  const all = {
    'spark-deps.json': '{"version": 1, "sparkHome": "spark"}',
    'spark/jars/a.jar': '',
    ...files(home)
  };
  for (const [name, content] of Object.entries(all)) {
    fs.mkdirSync(dirname(join(home, name)), { recursive: true });
    if (content !== null) {
      fs.writeFileSync(join(home, name), content);
    }
  }
  return home;
}

const CASES = [
  ...MAVEN.map(([name, content, outcome]) => ({
    name: `settings.xml with ${name}`,
    home: homeWith(() => ({ '.m2/settings.xml': content })),
    outcome
  })),
  ...IVY.map(([name, content, outcome]) => ({
    name: `Ivy settings with ${name}`,
    home: homeWith(home => ({
      'ivy.xml': content,
      'spark/conf/spark-defaults.conf': `spark.jars.ivySettings ${home}/ivy.xml`
    })),
    outcome
  }))
];

const SERVER_SCRIPT = `
import json, os, sys
from jupyterlab_spark_deps.config import load_config
outcomes = {}
for home in sys.argv[1:]:
    os.environ.update(HOME=home, SPARK_DEPS_CONFIG=f"{home}/spark-deps.json")
    config = load_config()
    found = [{"url": it.url, "password": it.password} for it in config.repositories]
    outcomes[home] = [*found, *(it.message for it in config.problems)][0]
print(json.dumps(outcomes))`;

let ofServer: Record<string, Outcome>;

beforeAll(() => {
  const output = execFileSync(
    join(ROOT, '.venv/bin/python'),
    ['-c', SERVER_SCRIPT, ...CASES.map(({ home }) => home)],
    { cwd: ROOT, env: {} }
  );
  ofServer = JSON.parse(String(output));
  jest.replaceProperty(process, 'env', {});
});

afterAll(() => {
  jest.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

it.each(CASES)('$name', async ({ home, outcome }) => {
  jest.spyOn(os, 'homedir').mockReturnValue(home);
  const ofCommand = await defaultRepositories(join(home, 'spark')).then(
    ([{ url, password = '' }]) => ({ url, password }),
    error => error instanceof UsageError && error.message
  );
  const expected =
    typeof outcome === 'string' ? expect.stringContaining(outcome) : outcome;
  expect([ofCommand, ofServer[home]]).toEqual([expected, expected]);
});
