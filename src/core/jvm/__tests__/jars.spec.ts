import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { indexJar } from '../jar/indexing';
import { isJarIndex, packageNames } from '../jar/jar-index';
import { ownPackages } from '../jar/own-packages';
import { Jdk } from '../jdk/jdk';
import { link } from '../link/link';
import { sourceOfBytes } from '../zip/source';
import { classPath, jarOf, realJar, requested } from './helpers';
import { sparkJar, told, zip, type Files } from './helpers';

const indexOf = (files: Files) => indexJar(sourceOfBytes(zip(files)));
const holding = (...names: string[]) =>
  Object.fromEntries(names.map(name => [`${name}.class`, '']));

test('an index lists what a jar holds, and survives JSON', async () => {
  const index = await indexOf({
    ...holding('Top', 'a/b/C', 'a/b/C$D', 'module-info', 'BOOT-INF/classes/E'),
    'META-INF/services/a.Service': '# None\r\na.b.C # The one\r\n',
    'META-INF/MANIFEST.MF':
      'Import-Package: x.y;version="[1,2)";resolution:=opt\r\n ional,z\r\n'
  });
  expect(index.packages.map(({ classes }) => classes)).toEqual([
    ['Top'],
    ['C', 'C$D']
  ]);
  expect(packageNames(index)).toEqual(['', 'a.b']);
  expect(index).toMatchObject({
    services: [{ service: 'a.Service', providers: ['a.b.C'] }],
    optionalPackages: ['x.y']
  });
  expect(JSON.parse(JSON.stringify(index))).toEqual(index);
  expect([index, { ...index, version: 0 }, null].map(isJarIndex)).toEqual([
    true,
    false,
    false
  ]);
});

test('the files that macOS adds to a zip are no damaged classes', async () => {
  const bytes = zip(holding('a/._B', '__MACOSX/a/._B'));
  const user = [requested(jarOf('app.jar', bytes))];
  expect(await told(classPath({ user }))).toEqual([]);
});

test.each(['BOOT-INF/classes', 'target/scala-2.12/classes'])(
  'classes under %s get a warning, since Spark finds none of them',
  async folder => {
    const user = [requested(jarOf('app.jar', zip(holding(`${folder}/a/B`))))];
    expect(await told(classPath({ user }))).toEqual([
      expect.stringContaining(`warning: app.jar keeps classes under ${folder},`)
    ]);
  }
);

test('a fat jar’s own packages leave out what it bundles', async () => {
  const index = await indexOf({
    ...holding('com/acme/A', 'com/acme/shaded/okio/B', 'com/google/gson/C'),
    'META-INF/maven/g/gson/pom.properties':
      'groupId=com.google.gson\nartifactId=gson\nversion=2'
  });
  expect([...ownPackages(index, [])]).toEqual(['com/acme']);
  expect([...ownPackages(index, ['com.acme.jobs'])]).toEqual(['com/acme']);
});

test('a bare jar is identified, with the dependency that it lacks', async () => {
  const bytes = readFileSync(sparkJar('commons-text'));
  const user = [requested(jarOf('utils.jar', bytes))];
  const identity = expect.stringMatching(
    /^info: By its contents, utils.jar is org.apache.commons:commons-text:1/
  );
  expect(await told(classPath({ user }))).toEqual([
    expect.stringMatching(
      /^warning: commons-text .* needs org.apache.commons.lang3, which no jar has. Its POM asks for org.apache.commons:commons-lang3:3/
    ),
    identity
  ]);
  const cluster = [realJar('commons-lang3')];
  expect(await told(classPath({ user, cluster }))).toEqual([identity]);
});

test('a library that the POM calls optional is only mentioned', async () => {
  const user = [requested(realJar('commons-compress'))];
  expect(await told(classPath({ user }))).toEqual([
    expect.stringMatching(/^info: .* usually optional/)
  ]);
});

test('only the cluster’s jars and classes that are referred to are read', async () => {
  const lang = {
    ...realJar('commons-lang3'),
    packages: ['org.apache.commons']
  };
  const unused = { name: 'x.jar', packages: ['io.netty'], open: jest.fn() };
  const report = await link(
    classPath({
      user: [requested(realJar('commons-text'))],
      cluster: [unused, lang]
    })
  );
  expect(report.causes).toEqual([]);
  expect(unused.open).not.toHaveBeenCalled();
  const own = Object.keys(unzipSync(readFileSync(sparkJar('commons-text'))));
  expect(report.classesRead).toBeLessThan(own.length + 30);
});

test('a jar that can’t be fetched leaves its classes unchecked', async () => {
  const dead = { name: 'x.jar', open: () => Promise.reject(new Error('503')) };
  const user = [requested(realJar('commons-text'))];
  expect(await link(classPath({ user, cluster: [dead] }))).toMatchObject({
    causes: [],
    unread: [{ jar: { name: 'x.jar' } }],
    unchecked: [
      { reason: 'jars-unseen', packages: ['org.apache.commons.lang3'] }
    ]
  });
});

test('linking tells its progress, and stops when aborted', async () => {
  const controller = new AbortController();
  const phases: string[] = [];
  const linking = link(classPath({ user: [requested(realJar('guava'))] }), {
    signal: controller.signal,
    onProgress: ({ phase }) => {
      phases.push(phase);
      if (phase === 'linking') {
        controller.abort();
      }
    }
  });
  await expect(linking).rejects.toMatchObject({ name: 'AbortError' });
  expect(phases).toEqual(['opening', 'linking']);
});

test('the JDK’s table knows each release', async () => {
  const flip = 'flip()Ljava/nio/ByteBuffer;';
  const facts = async (release?: number) => {
    const jdk = await Jdk.load(release);
    return [
      jdk.find('javax/xml/bind/JAXB') !== undefined,
      jdk.find('java/nio/ByteBuffer')!.members!.has(flip),
      jdk.find('java/lang/Record') !== undefined,
      jdk.find('java/util/SequencedMap') !== undefined
    ];
  };
  expect(await Promise.all([8, 11, 17, 21, undefined].map(facts))).toEqual([
    [true, false, false, false],
    [false, true, false, false],
    [false, true, true, false],
    [false, true, true, true],
    [true, true, true, true]
  ]);
  expect((await Jdk.load(8)).addedIn('java/nio/ByteBuffer', flip)).toBe(9);
});

test('libraries under com.sun are not taken for the JDK’s internals', async () => {
  const jdk = await Jdk.load(17);
  const internals = ['sun/nio/ch/Net', 'com/sun/xml/internal/bind/Util'];
  const libraries = ['com/sun/jna/Native', 'com/sun/xml/bind/Util'];
  expect(
    [...internals, ...libraries, 'com/oracle/bmc/Region'].filter(name =>
      jdk.mayHide(name)
    )
  ).toEqual(internals);
});
