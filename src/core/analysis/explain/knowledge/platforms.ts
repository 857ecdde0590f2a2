import { isWithin } from './classes';

/** Data sources, schemes and packages of a vendor's runtime, which is not published. */
const OWN_NAMES: Readonly<Record<string, readonly string[]>> = {
  Databricks: [
    'cloudfiles',
    'dbfs',
    'kafkashaded',
    'com.databricks.spark.sqldw',
    'com.databricks.backend'
  ],
  'Amazon EMR': ['com.amazon.ws.emr', 'com.amazon.emr']
};

export function platformThatOwns(name: string): string | undefined {
  return Object.keys(OWN_NAMES).find(platform =>
    OWN_NAMES[platform]!.some(own => isWithin(name.toLowerCase(), own))
  );
}
