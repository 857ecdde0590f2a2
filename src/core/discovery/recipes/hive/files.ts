import { compareMavenVersions, inRange } from '../../../platform';
import type { Values } from '../recipe';

/** Where HDInsight installs the connector, on the Spark cluster's nodes. */
export const CONNECTOR_FOLDER = '/usr/hdp/current/hive_warehouse_connector/';

const JAR = /hive-warehouse-connector-(?:spark3-)?assembly-(\d[\w.-]*)\.jar/g;
const ZIP = /pyspark_hwc-(?:spark3-)?(\d[\w.-]*)\.zip/g;

/** The connector's builds for each Spark. Cloudera's say `spark3` instead. */
const LINES = [
  ['2', /(?:assembly|hwc)-1\./],
  ['3.0..3.1', /spark3|(?:assembly|hwc)-2\.0\./],
  ['3.2..', /spark3|(?:assembly|hwc)-2\.[1-9]/]
] as const;

/**
 * The values `jar` and `zip`, from a listing of the connector's folder. Of
 * several versions it takes the newest one for this Spark.
 */
export function connectorFiles(listing: string, spark?: string): Values {
  const line = LINES.find(([range]) => inRange(spark ?? '', range))?.[1];
  const rank = ([name]: RegExpMatchArray): number => (line?.test(name) ? 1 : 0);
  const best = (pattern: RegExp): RegExpMatchArray[] =>
    [...listing.matchAll(pattern)].sort(
      (a, b) =>
        rank(b) - rank(a) || compareMavenVersions(b[1] ?? '', a[1] ?? '')
    );
  const [jar] = best(JAR);
  const zip = best(ZIP).find(([, version]) => version === jar?.[1]);
  return {
    ...(jar && { jar: `file://${CONNECTOR_FOLDER}${jar[0]}` }),
    ...(zip && { zip: `file://${CONNECTOR_FOLDER}${zip[0]}` })
  };
}
