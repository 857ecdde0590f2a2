import { isCoordinate, isLocation } from '../../../model';
import type { Scanner } from './scanner';
import { atString, readString } from './strings';
import type { IStringNode } from './tree';

/** A comma, Python's `+` or its line continuation. */
const JOINT = /\s*(?:[,+\\]\s*)?/y;

/** Joins a list that was written as several strings in one value's place. */
export function readContinued(
  scanner: Scanner,
  first: IStringNode
): IStringNode {
  const parts = [first.value];
  let { end } = first;
  for (;;) {
    const reset = scanner.mark();
    const part = nextPart(scanner, parts.at(-1) ?? '');
    if (part === null) {
      reset();
      break;
    }
    parts.push(part);
    end = scanner.position;
  }
  if (parts.length === 1) {
    return first;
  }
  const { start } = first;
  const value = parts.join('');
  while ((scanner.slips.at(-1)?.start ?? -1) >= start) {
    scanner.slips.pop();
  }
  scanner.slips.push({
    type: 'broken-string',
    start,
    end,
    text: JSON.stringify(value)
  });
  return { type: 'string', value, start, end };
}

/** The next string with its comma, unless it is a key or holds no dependency. */
function nextPart(scanner: Scanner, previous: string): string | null {
  const joint = scanner.peek(JOINT);
  scanner.position += joint.length;
  if (!atString(scanner)) {
    return null;
  }
  const { value } = readString(scanner);
  const item = value.split(',').find(Boolean)?.trim() ?? '';
  if (scanner.peek(/\s*[:=]/y) || !(isCoordinate(item) || isLocation(item))) {
    return null;
  }
  if (previous.trimEnd().endsWith(',') || value.startsWith(',')) {
    return value;
  }
  return joint.includes(',') ? `,${value}` : null;
}
