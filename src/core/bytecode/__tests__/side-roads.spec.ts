import { link } from '..';
import type { IClassPath } from '..';
import { classPath, jarOf, moved, only, requested, told, zip } from './helpers';
import { compile } from './javac';

// The library calls each method of `Dep` from another kind of place, and a
// test takes one of them away from the cluster's copy.

const times = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join('\n');

const rarely = `${times(6, n => `n > ${n} &&`)} true`;

const PLACES = `atSide atStep atInit atCallback atLambda atVirtual atAll atOne
  atPlugin atRare atGiven atMade atDeep`.split(/\s+/);

const classes = compile(
  `package dep; public class Dep {
    ${PLACES.map(name => `public static void ${name}() {}`).join('\n')}
  }`,
  'package dep; public class Parent {}',
  'package dep; public class Other { public static void atOther() {} }',
  'package given; public class Given { static { dep.Dep.atGiven(); } }',
  `package given; public class Framework {
    static int n;
    public static void start() { if (${rarely}) go(); }
    static void go() { if (${rarely}) dep.Dep.atDeep(); }
  }`,
  `package lib; import dep.Dep; public class Engine extends dep.Parent {
    public void run(Shape shape, given.Given taken) {
      ${times(300, n => `Step${n}.go();`)}
      step();
      Constants.NAME.length();
      new Thread(new Task()).start();
      new Thread(() -> Dep.atLambda()).start();
      shape.draw();
      Made.class.getName();
    }
    private void step() { Dep.atStep(); given.Framework.start(); }
    static class Made { Made() { Dep.atMade(); } }
    ${times(300, n => `static class Step${n} { static void go() {} }`)}
    static class Constants { static String NAME; static { Dep.atInit(); } }
    static class Task implements Runnable { public void run() { Dep.atCallback(); } }
    public interface Shape { void draw(); }
    static class Circle implements Shape { public void draw() { Dep.atVirtual(); } }
  }`,
  `package lib; import dep.Dep; public class Extras {
    public static void export() { Exporter.write(); }
    ${times(40, n => `public static void all${n}() { Dep.atAll(); }`)}
    ${times(15, n => `public static void one${n}() { Dep.atOne(); }`)}
    ${times(15, n => `public static void two${n}() { dep.Other.atOther(); }`)}
  }`,
  `package lib; public class Exporter {
    public static void write() { dep.Dep.atSide(); }
    public static void writeTwice() { write(); write(); }
  }`,
  `package lib; public class Plugin implements Runnable {
    int n;
    public void run() {
      if (n > 0) dep.Dep.atPlugin();
      else if (n == -1) rare();
    }
    private void rare() { if (${rarely}) rarer(); }
    private void rarer() { if (${rarely}) dep.Dep.atRare(); }
  }`,
  'package job; public class Job { void run() { lib.Extras.export(); } }'
);

const jar = (name: string, files = only(classes, new RegExp(`^${name}/`))) =>
  requested(jarOf(`${name}.jar`, zip(files, 0)));
const lib = (files?: Parameters<typeof jar>[1]) => ({
  ...jar('lib', files),
  coordinate: { group: 'acme', artifact: 'lib', version: '1.0' }
});
const given = { ...jar('given'), subject: 'lib.jar', requested: false };

/** The library, on a cluster that lacks these methods. */
function without(lacking: string[], parts: Partial<IClassPath> = {}) {
  const files = lacking.reduce(
    (all, name) => moved(all, name, name.toUpperCase()),
    only(classes, /^dep\//)
  );
  return classPath({
    user: [lib(), given],
    cluster: [
      jarOf('dep-1.0.jar', zip(only(files, /Dep|Parent/), 0)),
      jarOf('other-2.0.jar', zip(only(files, /Other/), 0))
    ],
    settings: { 'spark.acme.plugin': 'lib.Plugin' },
    ...parts
  });
}

async function severities(path: IClassPath): Promise<string[]> {
  return (await link(path)).causes.map(({ severity }) => severity);
}

test('a break in a side feature is a note that names it', async () => {
  expect(await told(without(['atSide']))).toEqual([
    'info: lib 1.0 was built for another version than the cluster’s dep 1.0. That seems to break only side features, around Exporter, Extras.'
  ]);
});

test.each([
  ['a step of the method that does the most', 'atStep'],
  ['an initializer that it sets off', 'atInit'],
  ['an override that it hands to the JDK', 'atCallback'],
  ['its lambda', 'atLambda'],
  ['what it calls through an interface', 'atVirtual'],
  ['the initializer of a class that it takes', 'atGiven'],
  ['a class that it names for reflection', 'atMade'],
  ['a far corner of a dependency that it uses', 'atDeep'],
  ['many small features', 'atAll'],
  ['a branch of an entry point', 'atPlugin']
])('a break in %s is a warning', async (_, place) => {
  expect(await severities(without([place]))).toEqual(['warning']);
});

test('a break far behind an entry point is a note', async () => {
  expect(await severities(without(['atRare']))).toEqual(['info']);
});

test('a class that can’t load counts with all that it would run', async () => {
  const cluster = [jarOf('dep-1.0.jar', zip(only(classes, /^dep\/[DO]/)))];
  expect(await severities(without([], { cluster }))).toEqual(['warning']);
});

test('a library’s causes are weighed together', async () => {
  expect(await severities(without(['atOne']))).toEqual(['info']);
  expect(await severities(without(['atOther']))).toEqual(['info']);
  expect(await severities(without(['atOne', 'atOther']))).toEqual([
    'warning',
    'warning'
  ]);
});

test.each([
  ['a job’s jar calls it', { user: [lib(), given, jar('job')] }],
  ['it lies in storage, as a team’s job does', { user: [jar('lib'), given] }],
  ['the whole cluster gets it', { user: [], before: [lib(), given] }],
  [
    'the library is small',
    { user: [lib(only(classes, /^lib\/(Extras|Exporter)/))] }
  ]
])('a broken side feature is a warning if %s', async (_, parts) => {
  expect(await severities(without(['atSide'], parts))).toEqual(['warning']);
});
