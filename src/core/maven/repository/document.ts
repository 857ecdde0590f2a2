import type { Fetched } from './client';

const ROOTS = new Set(['project', 'model', 'metadata']);
const COMMENT_OR_TAG =
  /<!--.*?(?:-->|$)|<([A-Za-z_][\w.:-]*)(?:[\s/][^<>]*)?>/gs;

/**
 * The text of a POM or a metadata file. Proxies and login pages answer 200
 * too, so anything else, or one that stops early, is a bad reply.
 */
export function readDocument(text: string): Fetched<string> {
  return isWhole(text)
    ? { status: 'found', value: text }
    : { status: 'failed', reason: 'bad-reply' };
}

function isWhole(text: string): boolean {
  for (const [tag, name] of text.matchAll(COMMENT_OR_TAG)) {
    if (name !== undefined) {
      return (
        ROOTS.has(name) &&
        (tag.endsWith('/>') || new RegExp(`</${name}\\s*>`).test(text))
      );
    }
  }
  return false;
}
