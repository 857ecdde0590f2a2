import { javaVersion, OS_ARCH, OS_NAME } from './built-in-properties';
import type { IPomProfile } from './pom';
import type { Properties } from './properties';

/**
 * Unlike Maven, Ivy takes any one condition as enough, and keeps a default
 * profile on when another is active.
 */
export function isActive(
  { activation }: IPomProfile,
  properties: Properties,
  java: number
): boolean {
  return (
    activation.get('activeByDefault')?.toLowerCase() === 'true' ||
    holds(activation.get('jdk')?.trim(), range => acceptsJava(range, java)) ||
    holds(activation.get('property/name'), name => {
      const wanted = activation.get('property/value');
      const value = properties.get(name);
      return wanted ? value === wanted : value !== undefined;
    }) ||
    acceptsSystem(activation) ||
    // No file that a build looks for is on the Livy host.
    (activation.has('file/missing') && !activation.has('file/exists'))
  );
}

function holds(
  condition: string | undefined,
  test: (operand: string) => boolean
): boolean {
  const operand = condition?.replace(/^!/, '');
  return !!operand && test(operand) === (operand === condition);
}

function acceptsSystem(activation: ReadonlyMap<string, string>): boolean {
  const [name, family, arch, version] = [
    'name',
    'family',
    'arch',
    'version'
  ].map(key => activation.get(`os/${key}`)?.trim());
  return (
    (name ?? family ?? arch) !== undefined &&
    version === undefined &&
    (name ?? OS_NAME) === OS_NAME &&
    (arch ?? OS_ARCH) === OS_ARCH &&
    OS_NAME.includes(family ?? '')
  );
}

/** `11`, `[1.8,11)`, or several such ranges. */
function acceptsJava(ranges: string, java: number): boolean {
  const actual = weigh(javaVersion(java));
  return (ranges.match(/[^,]+(,[^,]*)?/g) ?? []).some(range => {
    const [from = '', to = from] = range.split(',').map(each => each.trim());
    const lowest = weigh(from) ?? -Infinity;
    const highest = weigh(to) ?? Infinity;
    return (
      actual !== undefined &&
      (from.startsWith('(') ? actual > lowest : actual >= lowest) &&
      (to.endsWith(')') ? actual < highest : actual <= highest)
    );
  });
}

/** A bound as one number: undefined if it is open, NaN if it is no version. */
function weigh(bound: string): number | undefined {
  const digits = bound.replace(/[[\]()]/g, '');
  return digits
    ? digits
        .split('.')
        .reduce((sum, part, index) => sum + Number(part) / 1000 ** index, 0)
    : undefined;
}
