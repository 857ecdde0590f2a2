import { childrenOf, readXml, textAt } from '../../../maven';
import type { Values } from '../recipe';

type Properties = Readonly<Record<string, string>>;

/** The Interactive Query cluster's configuration types that the connector needs. */
export const HIVE_CONFIG_TYPES = [
  'core-site',
  'hive-site',
  'hive-interactive-site'
] as const;

/** Properties by configuration type. Any type may be absent. */
export type HiveConfigs = Readonly<Partial<Record<string, Properties>>>;

/** The address that Ambari's summary page shows for HiveServer2 Interactive. */
export function interactiveUrl(
  quorum: string,
  namespace = 'hiveserver2-interactive',
  discovery = 'zooKeeper'
): string {
  return `jdbc:hive2://${quorum}/;serviceDiscoveryMode=${discovery};zooKeeperNamespace=${namespace}`;
}

/** Moves a URL that finds Hive through ZooKeeper to another quorum. Any other stays. */
export function withQuorum(url: string, quorum: string): string {
  return url.replace(
    /(?<=^\s*jdbc:hive2:\/\/)[^/;]*(?=.*;serviceDiscoveryMode=zooKeeper)/i,
    () => quorum.replace(/[\s/;]/g, '')
  );
}

/** The values of the recipe's form that a cluster's configuration gives. */
export function hiveValuesFrom(configs: HiveConfigs): Values {
  const [core, site, interactive] = HIVE_CONFIG_TYPES.map(
    type => configs[type]
  );
  const read = (key: string, ...from: (Properties | undefined)[]) =>
    from.map(properties => properties?.[key]?.trim()).find(Boolean);
  const any = (key: string) => read(key, interactive, site, core);
  const list = (key: string) => any(key)?.replace(/\s+/g, '');

  // Hive gives the client port to each host that has none.
  const port = any('hive.zookeeper.client.port');
  const quorum = list('hive.zookeeper.quorum')
    ?.split(',')
    .filter(Boolean)
    .map(host => (port && !host.includes(':') ? `${host}:${port}` : host))
    .join();
  const authentication = any('hive.server2.authentication')?.toUpperCase();
  const isKerberos = authentication === 'KERBEROS';
  // hive-site has a namespace too, but that is the other HiveServer2's.
  const url =
    any('hive.server2.active.passive.ha.enable')?.toLowerCase() === 'true'
      ? interactiveUrl(
          quorum ?? '',
          any('hive.server2.active.passive.ha.registry.namespace') ??
            'hs2ActivePassiveHA',
          'zooKeeperHA'
        )
      : interactiveUrl(
          quorum ?? '',
          read('hive.server2.zookeeper.namespace', interactive)
        );
  const values = {
    quorum,
    jdbcUrl: quorum && url,
    llapHosts: list('hive.llap.daemon.service.hosts'),
    metastoreUri: list('hive.metastore.uris'),
    stagingFolder: stagingIn(
      any('fs.defaultFS'),
      any('hive.metastore.warehouse.dir')
    ),
    security: authentication && (isKerberos ? 'kerberos' : 'none'),
    principal:
      isKerberos && any('hive.server2.authentication.kerberos.principal')
  };
  return Object.fromEntries(
    Object.entries(values).filter((entry): entry is [string, string] =>
      Boolean(entry[1])
    )
  );
}

/** A bare `/tmp` would be on the Spark cluster's file system, not on Hive's. */
function stagingIn(...locations: (string | undefined)[]): string | undefined {
  const volume = locations
    .map(location => /^\w+:\/\/[^/]+/.exec(location ?? '')?.[0])
    .find(Boolean);
  return volume && `${volume}/tmp`;
}

/**
 * The properties of Hadoop's site files, or of part of one. Null where the
 * text is not XML or holds none.
 */
export function readSiteXml(text: string): Properties | null {
  const root = readXml(`<pasted>${text.replace(/<\?xml[^>]*>/g, '')}</pasted>`);
  if (typeof root === 'string') {
    return null;
  }
  const entries = [root, ...childrenOf(root, 'configuration')]
    .flatMap(parent => childrenOf(parent, 'property'))
    .map((property): [string, string] => [
      textAt(property, 'name')?.trim() ?? '',
      textAt(property, 'value') ?? ''
    ]);
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}
