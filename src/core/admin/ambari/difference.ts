import { REDACTED, redactSetting } from '../../model';
import { isSecretReference } from './edits';
import type { IConfigChange } from './plan';

/** The lines of one property that go and come, with secrets masked. */
export interface IDifference {
  readonly key: string;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

export function differences({ before, after }: IConfigChange): IDifference[] {
  const keys = Object.keys({ ...before.properties, ...after }).sort();
  return keys.flatMap(key => {
    const old = linesOf(before.properties[key]);
    const fresh = linesOf(after[key]);
    const removed = without(old, fresh).map(line => redactSetting(key, line));
    const added = without(fresh, old).map(line => redactSetting(key, line));
    return removed.length + added.length > 0 ? [{ key, removed, added }] : [];
  });
}

/** References to one password differ by version, and so count as equal. */
function linesOf(value: string | undefined): string[] {
  if (value === undefined) {
    return [];
  }
  return isSecretReference(value)
    ? [REDACTED]
    : value.replace(/\n$/, '').split('\n');
}

/** Takes each of `others` out once, so that a repeated line still shows. */
function without(
  lines: readonly string[],
  others: readonly string[]
): string[] {
  const unmatched = [...others];
  return lines.filter(line => {
    const index = unmatched.indexOf(line);
    if (index >= 0) {
      unmatched.splice(index, 1);
    }
    return index < 0;
  });
}
