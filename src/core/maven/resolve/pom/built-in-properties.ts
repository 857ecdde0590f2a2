import type { ICoordinate } from '../../../model';
import type { IPom } from './pom';
import type { PropertyLayer } from './properties';

export const OS_NAME = 'Linux';
export const OS_ARCH = 'amd64';

const SYSTEM = new Map([
  ['os.name', OS_NAME],
  ['os.arch', OS_ARCH]
]);
const PARTS = [
  ['groupId', 'group'],
  ['artifactId', 'artifact'],
  ['version', 'version']
] as const;
const PROJECT_NAMES = namesOf(['project.', 'pom.', '']);
const PARENT_NAMES = namesOf(['parent.', 'project.parent.']);

export function javaVersion(java: number): string {
  return java <= 8 ? `1.${java}` : String(java);
}

/** What POMs can see of the JVM that resolves them. They can't override it. */
export function systemProperties(java: number): PropertyLayer {
  return {
    get: name =>
      name === 'java.version' || name === 'java.specification.version'
        ? javaVersion(java)
        : SYSTEM.get(name)
  };
}

/** Ivy defines none for the parent's artifact. */
export function parentProperties(pom: IPom): PropertyLayer {
  return {
    get: name => {
      const part = PARENT_NAMES.get(name);
      return part && part !== 'artifact'
        ? (pom.parent?.[part] ?? pom[part])?.trim()
        : undefined;
    }
  };
}

export function projectProperties(project: ICoordinate): PropertyLayer {
  return {
    get: name => {
      const part = PROJECT_NAMES.get(name);
      return part && project[part];
    }
  };
}

function namesOf(prefixes: readonly string[]): Map<string, keyof ICoordinate> {
  return new Map(
    prefixes.flatMap(prefix =>
      PARTS.map(([name, part]) => [prefix + name, part] as const)
    )
  );
}
