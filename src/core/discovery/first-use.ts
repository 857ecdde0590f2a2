import type { IKnownJar } from '../analysis';
import {
  parseCoordinate,
  quotePython,
  quoteScala,
  type DependencyList
} from '../model';
import {
  modulesOf,
  namesOf,
  ownNames,
  samplesOf,
  type SparkLanguage
} from '../notebook';
import { findFirstUse, type DriverFacts, type IRead } from '../platform';

/** The most lines that are inserted for a glob, or a zip of many modules. */
const MAX_IMPORTS = 5;
const DOTTED_NAME = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*$/;
const SCALA_KEYWORDS = wordSet(
  `abstract case catch class def do else extends false final finally for forSome
  if implicit import lazy macro match new null object override package private
  protected return sealed super this throw trait true try type val var while with yield`
);
const PYTHON_KEYWORDS = wordSet(
  `False None True and as assert async await break class continue def del elif else
  except exec finally for from global if import in is lambda nonlocal not or pass
  print raise return try while with yield`
);

export interface IFirstUseInput {
  readonly list: DependencyList;
  readonly item: string;
  readonly language: SparkLanguage;
  /** The archives that the page could open. */
  readonly jars: readonly IKnownJar[];
  /** What the driver found in its own. */
  readonly facts: DriverFacts;
}

/** An import or a short first use: the catalogue's, else from the library's own names. */
export function firstUseOf(input: IFirstUseInput): string | null {
  const { list, item, language } = input;
  if (language === 'r' || (list === 'pyFiles' && language !== 'python')) {
    return null;
  }
  return (
    fromCatalogue(item, language) ??
    (language === 'scala' ? scalaImports(input) : pythonImports(input))
  );
}

function fromCatalogue(
  item: string,
  language: 'python' | 'scala'
): string | null {
  const coordinate = parseCoordinate(item);
  const use = coordinate && findFirstUse(coordinate);
  const imports =
    language === 'scala'
      ? use?.scala?.map(path => `import ${path}`)
      : use?.python;
  return imports?.join('\n') ?? (use?.read ? reader(use.read, language) : null);
}

/** In parentheses, since Livy runs a line of Scala as soon as it is complete. */
function reader(
  { format, options = {}, path, stream }: IRead,
  language: 'python' | 'scala'
): string {
  const quote = language === 'scala' ? quoteScala : quotePython;
  const calls = [
    `${stream ? 'spark.readStream' : 'spark.read'}.format(${quote(format)})`,
    ...Object.entries(options).map(
      ([key, value]) => `.option(${quote(key)}, ${quote(value)})`
    ),
    path ? `.load(${quote(path)})` : '.load()'
  ];
  const [start, indent] =
    language === 'scala' ? ['val df', '  '] : ['df', '    '];
  return calls.length === 2
    ? `${start} = ${calls.join('')}`
    : `${start} = (\n${calls.map(call => `${indent}${call}\n`).join('')})`;
}

function scalaImports(input: IFirstUseInput): string | null {
  const packages = mainClasses(input).map(name =>
    name
      .split('.')
      .slice(0, -1)
      .map(word => (SCALA_KEYWORDS.has(word) ? `\`${word}\`` : word))
      .join('.')
  );
  return lines(packages.filter(Boolean).map(name => `import ${name}._`));
}

function pythonImports(input: IFirstUseInput): string | null {
  const modules = importableModules(input).filter(
    name => DOTTED_NAME.test(name) && !PYTHON_KEYWORDS.has(name)
  );
  return modules.length > 0 || input.list === 'pyFiles'
    ? lines(modules.map(name => `import ${name}`))
    : lines(mainClasses(input).map(throughPy4j));
}

function throughPy4j(name: string): string {
  const words = name.split('.');
  const simple = words.at(-1) ?? '';
  const variable = PYTHON_KEYWORDS.has(simple) ? `${simple}_` : simple;
  return words.some(word => PYTHON_KEYWORDS.has(word))
    ? `${variable} = getattr(spark._jvm, ${quotePython(name)})`
    : `${variable} = spark._jvm.${name}`;
}

/** Python in a jar can be imported only where the jar comes as a package. */
function importableModules(input: IFirstUseInput): readonly string[] {
  const { list, item, facts } = input;
  const known = [
    ...modulesOf(list, item, facts),
    ...(list === 'jars' ? [] : ownJars(input)).flatMap(
      jar => jar.pythonPackages
    ),
    ...(namesOf(item) ?? []).flatMap(name => /(.+)\.py$/.exec(name)?.[1] ?? [])
  ];
  return ownNames(item.slice(item.lastIndexOf('/') + 1), known).names;
}

/** For each jar, a class of its own topmost package. */
function mainClasses(input: IFirstUseInput): string[] {
  const byFile = new Map<string, readonly string[]>();
  for (const { file, name } of samplesOf(input.list, input.item, input.facts)) {
    byFile.set(file, [...(byFile.get(file) ?? []), name]);
  }
  const candidates =
    byFile.size > 0
      ? [...byFile.values()]
      : ownJars(input).map(jar => classesOf(jar, input.language));
  return candidates.flatMap(
    names => names.find(name => DOTTED_NAME.test(name)) ?? []
  );
}

/** Scala imports a package whole, so any name in it will do. */
function classesOf(jar: IKnownJar, language: SparkLanguage): readonly string[] {
  const names =
    language === 'scala'
      ? Object.keys(jar.packages).map(name => `${name}.Any`)
      : jar.sampleClasses;
  return ownNames(`${jar.coordinate?.group ?? ''} ${jar.name}`, names).names;
}

function ownJars({ jars, item }: IFirstUseInput): IKnownJar[] {
  return jars.filter(jar => jar.subject === item && jar.requested);
}

function lines(all: readonly string[]): string | null {
  return [...new Set(all)].slice(0, MAX_IMPORTS).join('\n') || null;
}

function wordSet(text: string): Set<string> {
  return new Set(text.split(/\s+/));
}
