import { parseXml, XmlElement } from '@rgrove/parse-xml';
import type { IModule } from '../../model';
import { compareMavenVersions } from './version';

/** Where a repository lists a module's versions. */
export function metadataPath({ group, artifact }: IModule): string {
  return `${group.replaceAll('.', '/')}/${artifact}/maven-metadata.xml`;
}

function children(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && child.name === name
  );
}

/**
 * The versions in a `maven-metadata.xml`, newest first, or null for any other
 * text. Its own `latest` and `release` are ignored: they may be candidates.
 */
export function parseMetadata(xml: string): string[] | null {
  let root: XmlElement | null;
  try {
    root = parseXml(xml.trimStart()).root;
  } catch {
    return null;
  }
  if (root?.name !== 'metadata') {
    return null;
  }
  const versions = children(root, 'versioning')
    .flatMap(versioning => children(versioning, 'versions'))
    .flatMap(list => children(list, 'version'))
    .map(version => version.text.trim())
    // Spark would split any other text into more than one coordinate.
    .filter(version => /^[^\s,:/]+$/.test(version));
  return [...new Set(versions)].sort((a, b) => compareMavenVersions(b, a));
}
