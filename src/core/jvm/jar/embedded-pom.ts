import { readPom, readXml } from '../../maven';
import type { IDeclaredDependency } from './jar-index';

const PROPERTY = /^\$\{(.+)\}$/;

/** What a POM says without its parents, which a bare jar doesn't bring. */
export function declaredDependencies(
  text: string
): IDeclaredDependency[] | undefined {
  const project = readXml(text);
  if (typeof project === 'string') {
    return undefined;
  }
  const pom = readPom(project);
  const properties = new Map<string, string | undefined>([
    ...pom.properties,
    ['project.groupId', pom.group ?? pom.parent?.group],
    ['project.version', pom.version ?? pom.parent?.version]
  ]);
  const expand = (value = ''): string | undefined => {
    const name = PROPERTY.exec(value.trim())?.[1];
    const expanded = (name ? properties.get(name) : value)?.trim();
    return expanded?.includes('${') ? undefined : expanded;
  };
  return pom.dependencies.flatMap(dependency => {
    const { scope = 'compile', optional } = dependency;
    const group = expand(dependency.group);
    const artifact = expand(
      dependency.artifact?.replace(
        /\$\{([^}]+)\}/g,
        (reference, name: string) => properties.get(name) ?? reference
      )
    );
    const version = expand(dependency.version);
    const required = !optional && ['compile', 'runtime'].includes(scope);
    const known = {
      ...(version && { version }),
      ...(optional && { optional: true as const })
    };
    return group && artifact && scope !== 'test'
      ? { group, artifact, required, ...known }
      : [];
  });
}
