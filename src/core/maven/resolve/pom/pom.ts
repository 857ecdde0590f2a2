import type { ICoordinate, IModule } from '../../../model';
import { childrenOf, find, textAt, type XmlElement } from './xml';

/** A `<dependency>` as written, with its properties still unexpanded. */
export interface IPomDependency extends Partial<ICoordinate> {
  readonly scope?: string;
  readonly type?: string;
  readonly classifier?: string;
  readonly optional: boolean;
  readonly exclusions: readonly IModule[];
}

/** What a project and a profile can both hold. */
export interface IPomSection {
  readonly properties: ReadonlyMap<string, string>;
  readonly dependencies: readonly IPomDependency[];
  readonly management: readonly IPomDependency[];
}

export interface IPomProfile extends IPomSection {
  /** Its conditions by path, such as `jdk` and `os/name`. */
  readonly activation: ReadonlyMap<string, string>;
}

/** The parts of a POM that Ivy reads. It depends on nothing but the file. */
export interface IPom extends IPomSection, Partial<ICoordinate> {
  readonly packaging?: string;
  readonly parent?: Partial<ICoordinate>;
  readonly relocation?: Partial<ICoordinate>;
  readonly profiles: readonly IPomProfile[];
  readonly repositories: readonly string[];
}

export function readPom(project: XmlElement): IPom {
  const parent = find(project, 'parent');
  const relocation = find(project, 'distributionManagement', 'relocation');
  return {
    ...readCoordinate(project),
    ...readSection(project),
    packaging: textAt(project, 'packaging'),
    parent: parent && readCoordinate(parent),
    relocation: relocation && readCoordinate(relocation),
    profiles: childrenOf(find(project, 'profiles'), 'profile').map(readProfile),
    repositories: childrenOf(find(project, 'repositories'), 'repository')
      .filter(each => textAt(each, 'id')?.trim() !== 'central')
      .filter(each => textAt(each, 'releases', 'enabled')?.trim() !== 'false')
      .flatMap(each => textAt(each, 'url') ?? [])
  };
}

function readCoordinate(element: XmlElement): Partial<ICoordinate> {
  return {
    group: textAt(element, 'groupId'),
    artifact: textAt(element, 'artifactId'),
    version: textAt(element, 'version')
  };
}

function readSection(element: XmlElement): IPomSection {
  return {
    properties: new Map(
      childrenOf(find(element, 'properties')).map(each => [
        each.name,
        each.text
      ])
    ),
    dependencies: readDependencies(element),
    management: readDependencies(find(element, 'dependencyManagement'))
  };
}

function readDependencies(owner: XmlElement | undefined): IPomDependency[] {
  return childrenOf(find(owner, 'dependencies'), 'dependency').map(element => ({
    group: textAt(element, 'groupId'),
    artifact: textAt(element, 'artifactId'),
    version: textAt(element, 'version'),
    scope: textAt(element, 'scope'),
    type: textAt(element, 'type'),
    classifier: textAt(element, 'classifier'),
    optional: textAt(element, 'optional')?.toLowerCase() === 'true',
    exclusions: childrenOf(find(element, 'exclusions'), 'exclusion')
      .map(readCoordinate)
      .flatMap(({ group, artifact }) =>
        group === undefined || artifact === undefined ? [] : { group, artifact }
      )
  }));
}

function readProfile(profile: XmlElement): IPomProfile {
  const activation = new Map<string, string>();
  for (const condition of childrenOf(find(profile, 'activation'))) {
    activation.set(condition.name, condition.text);
    for (const detail of childrenOf(condition)) {
      activation.set(`${condition.name}/${detail.name}`, detail.text);
    }
  }
  return { ...readSection(profile), activation };
}
