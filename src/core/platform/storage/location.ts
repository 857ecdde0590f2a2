/** A URI of `spark.jars`, taken apart. */
export interface ILocation {
  /** In lower case. Empty for a path on the cluster's default file system. */
  readonly scheme: string;
  readonly authority: string;
  /** Decoded, without its first slash. Hadoop reads it as a glob. */
  readonly path: string;
  /** As written, without the `?`. */
  readonly query?: string;
  /** What follows `#`, which Spark takes as a new name for the file. */
  readonly alias?: string;
}

export type Service = 'azure' | 'adl' | 's3' | 'gcs' | 'hdfs' | 'disk' | 'web';

const SERVICES = new Map<string, Service>([
  ['wasb', 'azure'],
  ['wasbs', 'azure'],
  ['abfs', 'azure'],
  ['abfss', 'azure'],
  ['adl', 'adl'],
  ['s3', 's3'],
  ['s3a', 's3'],
  ['s3n', 's3'],
  ['gs', 'gcs'],
  ['hdfs', 'hdfs'],
  ['file', 'disk'],
  ['local', 'disk'],
  ['http', 'web'],
  ['https', 'web'],
  ['ftp', 'web']
]);

// A `?` starts a query only before `name=`. Elsewhere a wildcard was meant.
const URI =
  /^(?:([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?)?(\/[^#]*?)?(?:\?([\w.-]+=[^#]*))?(?:#(.*))?$/i;

/** Takes raw spaces and glob characters too. Gives `null` for a relative path. */
export function parseLocation(uri: string): ILocation | null {
  const [, scheme = '', authority = '', path, query, alias] =
    URI.exec(uri) ?? [];
  if (path === undefined && authority === '') {
    return null;
  }
  return {
    scheme: scheme.toLowerCase(),
    authority,
    path: normalize(decode(path ?? '')),
    query,
    alias
  };
}

/** Writes a URI that `java.net.URI` accepts and that holds no list separator. */
export function formatLocation(location: ILocation): string {
  const { scheme, authority, path, query, alias } = location;
  const encoded = path.replace(/[^\w/.~!$&'()*+;=:@-]/gu, encodeCharacter);
  return (
    (scheme ? `${scheme}://${authority}` : '') +
    `/${encoded}` +
    (query ? `?${query}` : '') +
    (alias ? `#${alias}` : '')
  );
}

export function serviceOf({ scheme }: ILocation): Service | undefined {
  return SERVICES.get(scheme);
}

/** Whether Spark expands wildcards in this location. */
export function expandsGlobs(location: ILocation): boolean {
  return location.scheme !== 'local' && serviceOf(location) !== 'web';
}

/** Equal for all ways to address one container, bucket or file system. */
export function volumeOf(location: ILocation): string {
  const service = serviceOf(location) ?? location.scheme;
  const authority = location.authority.toLowerCase();
  return `${service}:${
    service === 'azure' ? authority.replace('.dfs.', '.blob.') : authority
  }`;
}

/** The last segment of a path, without a folder's slash. */
export function baseName(path: string): string {
  return path.slice(parentOf(path).length).replace(/\/$/, '');
}

/** The folder above a file or folder: empty, or ending in a slash. */
export function parentOf(path: string): string {
  return path.slice(0, path.slice(0, -1).lastIndexOf('/') + 1);
}

function decode(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, escapes => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function encodeCharacter(character: string): string {
  const isLoneSurrogate = /\p{Surrogate}/u.test(character);
  return encodeURIComponent(isLoneSurrogate ? '\ufffd' : character);
}

/** Resolves `.`, `..` and doubled slashes, as Hadoop's `Path` does. */
function normalize(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..') {
      segments.pop();
    } else if (segment !== '' && segment !== '.') {
      segments.push(segment);
    }
  }
  const isFolder = segments.length > 0 && path.endsWith('/');
  return segments.join('/') + (isFolder ? '/' : '');
}
