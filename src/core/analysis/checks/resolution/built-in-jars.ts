import type { IModule } from '../../../model/spec/coordinate';

/** Spark's own jars whose one-word names don't tell their group, or mislead. */
const GROUPS = new Map([
  ['HikariCP', 'com.zaxxer'],
  ['aircompressor', 'io.airlift'],
  ['httpclient', 'org.apache.httpcomponents'],
  ['httpcore', 'org.apache.httpcomponents'],
  ['ivy', 'org.apache.ivy'],
  ['libthrift', 'org.apache.thrift'],
  ['minlog', 'com.esotericsoftware'],
  ['opencsv', 'net.sf.opencsv'],
  ['rocksdbjni', 'org.rocksdb'],
  ['snakeyaml', 'org.yaml'],
  ['xz', 'org.tukaani']
]);

/** The cluster's jars, known only by their file names. */
export class BuiltInJars {
  constructor(names: readonly string[]) {
    for (const name of names) {
      // In `log4j-1.2-api-2.20.0.jar`, the version starts at the last candidate.
      const dash = [...name.matchAll(/-(?=\d+\.\d|\d+\.jar$)/g)].at(-1)?.index;
      if (dash !== undefined) {
        const version = name.slice(dash + 1).replace(/\.jar$/, '');
        const artifact = name.slice(0, dash);
        this._versions.set(artifact, [
          ...(this._versions.get(artifact) ?? []),
          version
        ]);
      }
    }
  }

  /** The versions of a module that the cluster ships, with any classifier. */
  versionsOf({ group, artifact }: IModule): readonly string[] {
    // A file's name has no group, and many groups have a `core` or `annotations`.
    const distinctive = GROUPS.has(artifact)
      ? GROUPS.get(artifact) === group
      : /[-_\d]/.test(artifact) ||
        (group.includes(artifact.toLowerCase()) && artifact.length > 3);
    return distinctive ? this.versionsNamed(artifact) : [];
  }

  /** The versions of whatever the cluster ships under this name, of any group. */
  versionsNamed(artifact: string): readonly string[] {
    return this._versions.get(artifact) ?? [];
  }

  private readonly _versions = new Map<string, string[]>();
}
