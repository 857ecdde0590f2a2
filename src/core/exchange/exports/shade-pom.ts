import { withoutLogin } from '../../maven';
import type { IShadePlan } from '../../model';

/** `extraJars` came with 3.6. */
const SHADE_PLUGIN_VERSION = '3.6.2';

export const SHADED_PREFIX = 'shaded';
export const SHADED_JAR = 'target/notebook-shaded-1.jar';

/** A signature would not match the new jar, which is no Java module either. */
const DROPPED_FILES = [
  ...['SF', 'DSA', 'RSA', 'EC'].map(ending => `META-INF/*.${ending}`),
  'META-INF/INDEX.LIST',
  '**/module-info.class'
];

const TRANSFORMERS = 'org.apache.maven.plugins.shade.resource';

/** An array repeats its element, and a key may carry attributes. */
interface IElements {
  readonly [tag: string]: Content | readonly Content[] | undefined;
}
type Content = string | IElements;

/** A Maven project that builds the plan's jar with `mvn package`. */
export function shadePom(plan: IShadePlan): string {
  const project = {
    modelVersion: '4.0.0',
    groupId: 'notebook',
    artifactId: 'notebook-shaded',
    version: '1',
    properties: { 'project.build.sourceEncoding': 'UTF-8' },
    repositories: listOf(
      'repository',
      plan.repositories.map((url, index) => ({
        id: `repository-${index + 1}`,
        url: withoutLogin(url).replaceAll('${', '$%7B')
      }))
    ),
    // Maven settles conflicts otherwise than Spark, so it is left none to settle.
    dependencies: listOf(
      'dependency',
      plan.modules.map(({ group, artifact, version, classifier }) => ({
        groupId: group,
        artifactId: artifact,
        version,
        classifier,
        exclusions: { exclusion: { groupId: '*', artifactId: '*' } }
      }))
    ),
    build: { plugins: { plugin: shadePlugin(plan) } }
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<!-- Written by spark-deps. "mvn package" builds ${SHADED_JAR}. -->`,
    ...linesOf({
      'project xmlns="http://maven.apache.org/POM/4.0.0"': project
    }),
    ''
  ].join('\n');
}

/** Where the project expects a copy of each storage jar. */
export function localCopies({ files }: IShadePlan): string[] {
  return files.map(name => `lib/${name.replace(/[^\w.+-]/g, '_')}`);
}

function shadePlugin(plan: IShadePlan): IElements {
  const transformer = (name: string): string =>
    `transformer implementation="${TRANSFORMERS}.${name}"`;
  const configuration = {
    createDependencyReducedPom: 'false',
    extraJars: listOf(
      'extraJar',
      localCopies(plan).map(path => `\${project.basedir}/${path}`)
    ),
    // Without the dot, `commons.lang` would take `commons.lang3` along.
    relocations: listOf(
      'relocation',
      plan.relocations.map(root => ({
        pattern: `${root}.`,
        shadedPattern: `${SHADED_PREFIX}.${root}.`
      }))
    ),
    filters: {
      filter: { artifact: '*:*', excludes: { exclude: DROPPED_FILES } }
    },
    transformers: {
      [transformer('ServicesResourceTransformer')]: {},
      [transformer('AppendingTransformer')]: { resource: 'reference.conf' },
      [transformer('ManifestResourceTransformer')]: {
        manifestEntries: { 'Multi-Release': 'true' }
      }
    }
  };
  return {
    artifactId: 'maven-shade-plugin',
    version: SHADE_PLUGIN_VERSION,
    executions: {
      execution: { phase: 'package', goals: { goal: 'shade' }, configuration }
    }
  };
}

function listOf(tag: string, items: readonly Content[]): IElements | undefined {
  return items.length > 0 ? { [tag]: items } : undefined;
}

function linesOf(elements: IElements): string[] {
  return Object.entries(elements).flatMap(([tag, value]) =>
    [value ?? []].flat().flatMap(content => {
      const end = `</${tag.split(' ')[0]}>`;
      if (typeof content === 'string') {
        return `<${tag}>${escapeXml(content)}${end}`;
      }
      const inner = linesOf(content).map(line => `  ${line}`);
      return inner.length > 0 ? [`<${tag}>`, ...inner, end] : `<${tag}/>`;
    })
  );
}

function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, mark => `&#${mark.charCodeAt(0)};`);
}
