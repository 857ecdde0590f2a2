import { isSecret } from '../../model';
import type { INote } from './dialect';
import type { JsonNode } from './json/tree';
import type { IRange } from './text';

/** Notes every secret under a node by its key, and never by its value. */
export function secretNotes(node: JsonNode, key = ''): INote[] {
  switch (node.type) {
    case 'object':
      return node.members.flatMap(member =>
        secretNotes(member.value, member.key.value)
      );
    case 'array':
      return node.items.flatMap(item => secretNotes(item, key));
    case 'string':
      return isSecret(key, node.value) ? [secretNote(key, node)] : [];
    case 'literal':
      return isSecret(key, node.text) ? [secretNote(key, node)] : [];
  }
}

function secretNote(subject: string, { start, end }: IRange): INote {
  return {
    kind: 'secret',
    severity: 'warning',
    subject,
    problem: { type: 'secret-in-cell' },
    range: { start, end },
    state: 'works'
  };
}
