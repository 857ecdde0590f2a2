import {
  formatCoordinate,
  formatModule,
  type ICoordinate
} from '../../../model';
import type { IEdition } from '../edition';
import { FaultError } from '../fault';
import {
  parentProperties,
  projectProperties,
  systemProperties
} from './built-in-properties';
import { DependencyCollector } from './dependencies';
import {
  fileOfType,
  PLAIN_JAR,
  plainDependency,
  type IDescriptor
} from './descriptor';
import { ManagementBuilder, NO_MANAGEMENT } from './management';
import type { IPom, IPomDependency, IPomSection } from './pom';
import { isActive } from './profiles';
import { Properties } from './properties';

/** A POM, and where it was found. */
export interface ILocatedPom extends ICoordinate {
  readonly pom: IPom;
  readonly repository: string;
  readonly stem: string;
}

/** Gives the descriptors of other POMs, in the order asked. */
export type PomLoader = (
  coordinates: readonly ICoordinate[]
) => Promise<IDescriptor[]>;

/** Applies a POM's properties, profiles, parent and BOMs as Ivy does. */
export function interpret(
  located: ILocatedPom,
  load: PomLoader,
  edition: IEdition
): Promise<IDescriptor> {
  return new Interpreter(located, load, edition).run();
}

class Interpreter {
  constructor(located: ILocatedPom, load: PomLoader, edition: IEdition) {
    this._located = located;
    this._load = load;
    this._edition = edition;
    this._properties = new Properties(formatCoordinate(located));
    this._list = new DependencyCollector(
      formatModule(located),
      this._properties,
      edition
    );
  }

  async run(): Promise<IDescriptor> {
    const { pom, group, artifact, version, repository, stem } = this._located;
    const sections = this._activeSections();
    const [parent] = pom.parent
      ? await this._load([this._coordinate(pom.parent, pom)])
      : [];
    this._properties.add(...(parent?.properties ?? []));
    this._checkIdentity();
    this._properties.add(projectProperties(this._located));

    const management = this._inheritManagement(parent);
    if (pom.relocation) {
      await this._relocate(pom.relocation);
    } else {
      for (const section of sections) {
        await this._readSection(section, management);
      }
      this._inheritDependencies(parent, management);
    }
    return {
      group,
      artifact,
      version,
      repository,
      stem,
      mainFile: pom.relocation ? undefined : this._mainFile(),
      dependencies: this._list.dependencies,
      management: pom.relocation ? NO_MANAGEMENT : management.entries,
      properties: [
        ...sections
          .map(section => section.properties)
          .filter(layer => layer.size > 0),
        ...(parent?.properties ?? [])
      ],
      contradictsItself: this._list.dependencies.some(
        ({ module, version }) =>
          (management.entries.get(module)?.version ?? version) !== version
      ),
      builtAgainst: this._list.builtAgainst,
      repositories: [
        ...pom.repositories.flatMap(url => this._properties.expand(url) ?? []),
        ...(parent?.repositories ?? [])
      ]
    };
  }

  /** The project and its active profiles, whose properties it puts in place. */
  private _activeSections(): IPomSection[] {
    const { pom } = this._located;
    const { ivy, java } = this._edition;
    const sections: IPomSection[] = [pom];
    this._properties.add(
      systemProperties(java),
      parentProperties(pom),
      pom.properties
    );
    for (const profile of ivy === '2.4' ? [] : pom.profiles) {
      if (isActive(profile, this._properties, java)) {
        sections.push(profile);
        this._properties.add(profile.properties);
      }
    }
    return sections;
  }

  private _checkIdentity(): void {
    const { pom } = this._located;
    const id = formatCoordinate(this._located);
    if (formatCoordinate(this._coordinate(pom, pom.parent)) !== id) {
      const reason = 'other-coordinate';
      throw new FaultError({ type: 'unreadable-pom', pom: id, reason });
    }
  }

  private _inheritManagement(parent?: IDescriptor): ManagementBuilder {
    const inherited = parent?.management ?? NO_MANAGEMENT;
    const management = new ManagementBuilder(inherited, this._properties);
    if (!parent?.fromCache) {
      for (const { source } of inherited.values()) {
        if (source) {
          management.declare(source);
        }
      }
    }
    return management;
  }

  private async _readSection(
    section: IPomSection,
    management: ManagementBuilder
  ): Promise<void> {
    const isImport = ({ scope }: IPomDependency) =>
      this._properties.expand(scope) === 'import';
    const imports = section.management
      .filter(isImport)
      .map(entry => this._coordinate(entry));
    const boms = imports.length > 0 ? await this._load(imports) : [];
    for (const entry of section.management) {
      const bom = isImport(entry) ? boms.shift() : undefined;
      if (bom) {
        management.import(bom.management);
      } else {
        management.declare(entry);
      }
    }
    for (const dependency of section.dependencies) {
      this._list.declare(dependency, management.entries);
    }
  }

  private _inheritDependencies(
    parent: IDescriptor | undefined,
    management: ManagementBuilder
  ): void {
    for (const dependency of parent?.dependencies ?? []) {
      if (dependency.source) {
        this._list.declare(dependency.source, management.entries);
      } else {
        this._list.adopt(dependency);
      }
    }
    if (parent?.fromCache) {
      this._list.builtAgainst.push(...parent.builtAgainst);
    }
  }

  private async _relocate(relocation: Partial<ICoordinate>): Promise<void> {
    const from = this._located;
    const to = {
      group: relocation.group ?? from.group,
      artifact: relocation.artifact ?? from.artifact,
      version: relocation.version ?? from.version
    };
    if (formatModule(to) !== formatModule(from)) {
      this._list.dependencies.push(plainDependency(to, 'relocation'));
      return;
    }
    // Ivy can't move to another version: it takes its dependencies, and no jar.
    for (const target of await this._load([to])) {
      target.dependencies.forEach(each => this._list.adopt(each));
    }
  }

  private _mainFile(): IDescriptor['mainFile'] {
    const packaging = this._properties.expand(this._located.pom.packaging);
    return packaging === 'pom'
      ? { ...PLAIN_JAR, optional: true }
      : fileOfType(packaging ?? 'jar');
  }

  private _coordinate(
    own: Partial<ICoordinate>,
    fallback?: Partial<ICoordinate>
  ): ICoordinate {
    const part = (key: keyof ICoordinate) =>
      this._properties.expand(own[key] ?? fallback?.[key]) ?? '';
    return {
      group: part('group'),
      artifact: part('artifact'),
      version: part('version')
    };
  }

  private readonly _located: ILocatedPom;
  private readonly _load: PomLoader;
  private readonly _edition: IEdition;
  private readonly _properties: Properties;
  private readonly _list: DependencyCollector;
}
