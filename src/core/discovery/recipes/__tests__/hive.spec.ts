import { EMPTY_SPEC, english } from '../../../model';
import { applyEdits, readNotebook } from '../../../notebook';
import { builtInRecipes } from '..';
import { changeValues } from '../change';
import { fillForm, valuesInSpec } from '../form';
import { connectorFiles } from '../hive/files';
import { hive } from '../hive/recipe';
import { hiveConnectorSettings } from '../hive/settings';
import { hiveValuesFrom, readSiteXml } from '../hive/site';
import { planRecipe } from '../plan';

const URL_KEY = 'spark.sql.hive.hiveserver2.jdbc.url';
const QUORUM_KEY = 'spark.hadoop.hive.zookeeper.quorum';

const xml = (properties: object) =>
  `<?xml version="1.0"?>\n<?xml-stylesheet href="c.xsl"?>\n<configuration>${Object.entries(
    properties
  )
    .map(
      ([k, v]) => `<property><name>${k}</name><value>${v}</value></property>`
    )
    .join('\n')}</configuration>`;

const SITE = {
  'hive.zookeeper.quorum': 'zk0:2181,\n  zk1:2181',
  'hive.metastore.uris': 'thrift://hn0:9083',
  'hive.metastore.warehouse.dir': 'wasbs://c@a.blob.core.windows.net/hive/w',
  'hive.server2.zookeeper.namespace': 'hiveserver2',
  'hive.server2.authentication.kerberos.principal': 'hive/_HOST@EXAMPLE.COM',
  'javax.jdo.option.ConnectionPassword': 'hunter2'
};
const INTERACTIVE = { 'hive.llap.daemon.service.hosts': '@llap1' };

const settingsFrom = (site: object, interactive: object, given = {}) =>
  hiveConnectorSettings(
    {
      'hive-site': readSiteXml(xml(site))!,
      'hive-interactive-site': readSiteXml(xml(interactive)) ?? undefined
    },
    given
  );

it('gives the documented settings from pasted XML', () => {
  expect(settingsFrom(SITE, INTERACTIVE)).toEqual({
    settings: {
      [URL_KEY]:
        'jdbc:hive2://zk0:2181,zk1:2181/;serviceDiscoveryMode=zooKeeper;zooKeeperNamespace=hiveserver2-interactive',
      'spark.hadoop.hive.llap.daemon.service.hosts': '@llap1',
      'spark.hadoop.hive.zookeeper.quorum': 'zk0:2181,zk1:2181',
      'spark.datasource.hive.warehouse.metastoreUri': 'thrift://hn0:9083',
      'spark.datasource.hive.warehouse.load.staging.dir':
        'wasbs://c@a.blob.core.windows.net/tmp',
      'spark.security.credentials.hiveserver2.enabled': 'true'
    },
    missing: []
  });
});

it('adds the principal with Kerberos, and no token in client mode', () => {
  const site = { ...SITE, 'hive.server2.authentication': 'kerberos' };
  const given = { deployMode: 'client' };
  expect(settingsFrom(site, INTERACTIVE, given).settings).toMatchObject({
    [`${URL_KEY}.principal`]: 'hive/_HOST@EXAMPLE.COM',
    'spark.security.credentials.hiveserver2.enabled': 'false'
  });
  const lowerCase = { principal: 'hive/_HOST@example.com' };
  expect(settingsFrom(site, INTERACTIVE, lowerCase).missing).toEqual([
    `${URL_KEY}.principal`
  ]);
});

it('gives the client port to the hosts that have none', () => {
  const site = {
    ...SITE,
    'hive.zookeeper.quorum': 'zk0,zk1:2181',
    'hive.zookeeper.client.port': '5181'
  };
  const { settings } = settingsFrom(site, INTERACTIVE);
  expect(settings[URL_KEY]).toContain('//zk0:5181,zk1:2181/;');
  expect(settings[QUORUM_KEY]).toBe('zk0:5181,zk1:2181');
});

describe('a second use of a recipe', () => {
  /** Opens the form on a cell, makes the changes in turn, and adds. */
  function use(id, spec, ...changes) {
    const recipe = builtInRecipes(english).find(it => it.id === id);
    const given = changes.reduce(
      (old, changed) => changeValues(recipe, old, changed),
      valuesInSpec(recipe, spec)
    );
    const { values } = fillForm(recipe, given, 'scala');
    const plan = planRecipe(recipe, values, spec, { spark: '3.3.1' });
    return { ...applyEdits(spec, plan.edits), changes: plan.changes };
  }
  const first = (site = {}) =>
    use(
      'hive',
      EMPTY_SPEC,
      hiveValuesFrom({ 'hive-site': { ...SITE, ...site } })
    );

  it('removes the principal once Kerberos is off, and says so', () => {
    const key = `${URL_KEY}.principal`;
    const spec = first({ 'hive.server2.authentication': 'KERBEROS' });
    expect(use('hive', spec).changes).toEqual([]);
    const { conf, changes } = use('hive', spec, { security: 'none' });
    expect(changes).toEqual([{ type: 'unset', key }]);
    expect(conf).toEqual(first().conf);
  });

  it('removes a setting only with the choice that it was made for', () => {
    const key = 'spark.sql.catalog.lake.warehouse';
    const spec = use('iceberg', EMPTY_SPEC, { warehouse: '/w' });
    const { conf } = use('iceberg', spec, { type: 'hive' });
    expect([spec.conf[key], conf[key]]).toEqual(['/w', undefined]);
    const byHand = { ...spec, conf: { ...conf, [key]: '/own' } };
    expect(use('iceberg', byHand, { type: 'hive' }).conf[key]).toBe('/own');
  });

  it.each([{}, { 'hive.server2.active.passive.ha.enable': 'true' }])(
    'moves the JDBC URL to a new quorum, as it is typed: %j',
    site => {
      const spec = first(site);
      const typed = ['', 'h', 'h:1,', 'h:1,i:1'].map(quorum => ({ quorum }));
      expect(use('hive', spec, ...typed).conf[URL_KEY]).toBe(
        spec.conf[URL_KEY].replace('zk0:2181,zk1:2181', 'h:1,i:1')
      );
    }
  );

  it('leaves a URL that names the server itself', () => {
    const jdbcUrl = 'jdbc:hive2://server:10500/default';
    const { conf } = use('hive', first(), { jdbcUrl }, { quorum: 'h:1' });
    expect(conf).toMatchObject({ [URL_KEY]: jdbcUrl, [QUORUM_KEY]: 'h:1' });
  });
});

it('finds an active and passive pair of servers', () => {
  const pair = { 'hive.server2.active.passive.ha.enable': 'true' };
  const { settings, missing } = settingsFrom(SITE, pair);
  expect(settings[URL_KEY]).toMatch(
    /=zooKeeperHA;zooKeeperNamespace=hs2ActivePassiveHA$/
  );
  expect(missing).toEqual(['spark.hadoop.hive.llap.daemon.service.hosts']);
});

it.each([
  'hive.metastore.uris=thrift://h',
  xml(SITE).slice(0, 200),
  `<!DOCTYPE c [<!ENTITY e "x">]>${xml(SITE)}`
])('reads nothing from %j', text => expect(readSiteXml(text)).toBeNull());

it('flags a password in the URL of a cell, and never writes it', () => {
  const url = 'jdbc:hive2://h:443/;user=admin;password=hunter2;ssl=true';
  const source = `%%configure\n${JSON.stringify({ conf: { [URL_KEY]: url } })}`;
  const { findings, spec } = readNotebook({
    kernel: 'sparkkernel',
    cells: [{ type: 'code', source, editable: true, deletable: true }]
  });
  expect(findings).toMatchObject([{ kind: 'secret', subject: URL_KEY }]);
  const recipe = hive(english);
  const given = valuesInSpec(recipe, spec);
  expect(fillForm(recipe, given, 'scala').fields).toContainEqual(
    expect.objectContaining({ value: url, problem: 'secret' })
  );
  const result = settingsFrom(SITE, INTERACTIVE, given);
  expect(result.missing).toEqual([URL_KEY]);
  expect(JSON.stringify(result)).not.toContain('hunter2');
});

it.each([
  ['2.4.4', '1.0.0.4.1.10.2'],
  ['3.1.3', '2.0.0.5.0.4'],
  ['3.3.1', '2.1.0.5.1.2'],
  [undefined, '2.1.0.5.1.2']
])('picks the files for Spark %s from a listing', (spark, version) => {
  const listing = [
    '1.0.0.4.1.9.7',
    '1.0.0.4.1.10.2',
    '2.1.0.5.1.2',
    '2.0.0.5.0.4'
  ]
    .map(
      v => `hive-warehouse-connector-assembly-${v}.jar  pyspark_hwc-${v}.zip`
    )
    .join('\n');
  const folder = 'file:///usr/hdp/current/hive_warehouse_connector';
  expect(connectorFiles(listing, spark)).toEqual({
    jar: `${folder}/hive-warehouse-connector-assembly-${version}.jar`,
    zip: `${folder}/pyspark_hwc-${version}.zip`
  });
});
