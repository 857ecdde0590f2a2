import { parseXml, XmlElement } from '@rgrove/parse-xml';

export type { XmlElement };

/** Comments and processing instructions may come before a DOCTYPE. */
const PROLOG_PART = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;

/**
 * A document's root, or why it has none. A DOCTYPE is refused, as Ivy refuses
 * it in a POM, so no entity can be declared.
 */
export function readXml(text: string): XmlElement | 'doctype' | 'not-xml' {
  if (text.startsWith('<!DOCTYPE', endOfProlog(text))) {
    return 'doctype';
  }
  try {
    // Ivy tolerates HTML's entities, which turn up in authors' names.
    const { root } = parseXml(text, { ignoreUndefinedEntities: true });
    return root ?? 'not-xml';
  } catch {
    return 'not-xml';
  }
}

function endOfProlog(text: string): number {
  let end = 0;
  for (PROLOG_PART.lastIndex = 0; PROLOG_PART.test(text);) {
    end = PROLOG_PART.lastIndex;
  }
  return end;
}

/** Follows the first child of each name. */
export function find(
  element: XmlElement | undefined,
  ...path: string[]
): XmlElement | undefined {
  for (const name of path) {
    element = element?.children.find(
      (node): node is XmlElement =>
        node instanceof XmlElement && node.name === name
    );
  }
  return element;
}

export function textAt(
  element: XmlElement | undefined,
  ...path: string[]
): string | undefined {
  return find(element, ...path)?.text;
}

/** The child elements: all, or those of one name. */
export function childrenOf(
  element: XmlElement | undefined,
  name?: string
): XmlElement[] {
  return (element?.children ?? []).filter(
    (node): node is XmlElement =>
      node instanceof XmlElement && (name === undefined || node.name === name)
  );
}
