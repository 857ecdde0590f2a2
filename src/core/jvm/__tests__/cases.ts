import { strFromU8, strToU8 } from 'fflate';
import type { Files } from './helpers';

interface ILayout {
  before?: Files;
  cluster: Files;
  /** The first is the requested one. */
  user: Files[];
}

export interface ICase {
  /** What `App` is compiled with. Each source is one class. */
  built: string[];
  /** Another version of those classes. */
  other?: string[];
  /** By default, the user has `App`, and the cluster has `other`. */
  layout?: (app: Files, built: Files, other: Files) => ILayout;
  childFirst?: boolean;
  /** What `new App()` throws. */
  jvm: string;
  /** The severity, cause and kind of break. */
  verdict?: string;
}

const CHANGED = 'IncompatibleClassChangeError';
const DENIED = 'IllegalAccessError';
const NO_CLASS = 'NoClassDefFoundError';
const NO_METHOD = 'NoSuchMethodError';

const app = (body: string, rest = '', parents = '') =>
  `public class App ${parents} { public App() throws Exception { ${body} } ${rest} }`;
const lib = (body = '') => `public class Lib { ${body} }`;
const RUN = 'public void run() {}';
const CALL = 'new Lib().run();';
/** `Lib.run` is gone, and `App` reaches it in some way. */
const lacksRun = (...built: string[]) => ({
  built: [...built, lib(RUN)],
  other: [lib()]
});
const bringsItsOwn: ICase['layout'] = (app, built, other) => ({
  cluster: other,
  user: [app, built]
});
const mapFiles = (files: Files, map: (name: string, bytes: any) => any[]) =>
  Object.fromEntries(Object.entries(files).map(entry => map(...entry)));
/** Rewrites a constant of `App`, for references that this `javac` would refuse. */
const naming =
  (from: string, to: string): ICase['layout'] =>
  app => {
    const constant = (text: string) =>
      String.fromCharCode(0, text.length) + text;
    const rewrite = (bytes: Uint8Array) =>
      strToU8(
        strFromU8(bytes, true).replace(constant(from), constant(to)),
        true
      );
    return {
      cluster: {},
      user: [mapFiles(app, (name, bytes) => [name, rewrite(bytes)])]
    };
  };
const versioned =
  (release: number, manifest: string): ICase['layout'] =>
  (app, built, other) => ({
    cluster: {},
    user: [
      app,
      {
        'META-INF/MANIFEST.MF': `Manifest-Version: 1.0\n${manifest}\n`,
        ...built,
        ...mapFiles(other, (name, bytes) => [
          `META-INF/versions/${release}/${name}`,
          bytes
        ])
      }
    ]
  });

/** A dependency offers `Helper`, which calls what the cluster lacks, as a `Task`. */
const providing = (body: string) => ({
  ...lacksRun(
    app(body),
    'public interface Task { void go(); }',
    `public class Helper implements Task { public void go() { ${CALL} } }`
  ),
  layout: (app: Files, built: Files, other: Files) => {
    const named = (simple: string) =>
      Object.keys(app)[0]!.replace('App.class', simple).replaceAll('/', '.');
    const service = { [`META-INF/services/${named('Task')}`]: named('Helper') };
    return { cluster: other, user: [app, { ...built, ...service }] };
  }
});

export const CASES: Record<string, ICase> = {
  'nothing changed': {
    built: [app(CALL), lib(RUN)],
    other: [lib(RUN)],
    jvm: 'works'
  },

  // What is missing
  'a missing class': {
    built: [app('new Lib();'), lib()],
    jvm: NO_CLASS,
    verdict: 'error missing missing-class'
  },
  'a missing superclass': {
    built: [app('', '', 'extends Lib'), lib()],
    other: ['public class Else {}'],
    jvm: NO_CLASS,
    verdict: 'error mismatch missing-class'
  },
  'a missing interface': {
    built: [app('', '', 'implements Lib'), 'public interface Lib {}'],
    jvm: NO_CLASS,
    verdict: 'error missing missing-class'
  },
  'a missing exception class, which the verifier loads': {
    built: [
      app('try { toString(); } catch (Lib e) {}'),
      'public class Lib extends RuntimeException {}'
    ],
    jvm: NO_CLASS,
    verdict: 'warning missing missing-class'
  },
  'a class file in another’s place': {
    built: [app('new Lib();'), lib()],
    other: ['public class Else {}'],
    layout: (app, built, other) => ({
      cluster: {},
      user: [app, mapFiles(built, name => [name, Object.values(other)[0]])]
    }),
    jvm: NO_CLASS,
    verdict: 'error mismatch missing-class'
  },
  'a missing class of array elements': {
    built: [app('Object all = new Lib[1][1];'), lib()],
    jvm: NO_CLASS,
    verdict: 'warning missing missing-class'
  },
  'a missing method': {
    ...lacksRun(app(CALL)),
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'another result type': {
    built: [app(CALL), lib(RUN)],
    other: [lib('public int run() { return 0; }')],
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'a constructor that only the superclass has': {
    built: [app('new Lib();'), lib()],
    other: [lib('public Lib(int size) {}')],
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'a missing inherited method': {
    ...lacksRun(app('run();', '', 'extends Lib')),
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'a missing field': {
    built: [app('int size = new Lib().size;'), lib('public int size;')],
    other: [lib('public long size;')],
    jvm: 'NoSuchFieldError',
    verdict: 'error mismatch missing-field'
  },
  'a missing method behind a method reference': {
    ...lacksRun(app('Runnable task = new Lib()::run;')),
    jvm: NO_METHOD,
    verdict: 'warning mismatch missing-method'
  },
  'a method that moved to the superclass': {
    built: [app(CALL), lib(RUN)],
    other: ['public class Lib extends Base {}', `class Base { ${RUN} }`],
    jvm: 'works'
  },
  'a field that moved to the superclass': {
    built: [app('new Lib().size++;'), lib('public int size;')],
    other: [
      'public class Lib extends Base {}',
      'class Base { public int size; }'
    ],
    jvm: 'works'
  },
  'a method and a field that moved to an interface': {
    built: [
      app(`${CALL} Object all = Lib.ALL;`),
      lib(`${RUN} public static Object ALL;`)
    ],
    other: [
      'public class Lib implements Base {}',
      'public interface Base { Object ALL = new Object(); default void run() {} }'
    ],
    jvm: 'works'
  },
  'a static method that moved to an interface': {
    built: [app('Lib.run();'), lib('public static void run() {}')],
    other: [
      'public class Lib implements Base {}',
      'public interface Base { static void run() {} }'
    ],
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'a method that the JDK now supplies': {
    built: [app('new Lib().size();'), lib('public int size() { return 0; }')],
    other: ['public class Lib extends java.util.ArrayList<String> {}'],
    jvm: 'works'
  },

  // What has changed
  'a class that became an interface': {
    built: [app('Lib.run();'), lib('public static void run() {}')],
    other: ['public interface Lib { static void run() {} }'],
    jvm: CHANGED,
    verdict: 'error mismatch now-interface'
  },
  'a superclass that became an interface': {
    built: [app('', '', 'extends Lib'), lib()],
    other: ['public interface Lib {}'],
    jvm: CHANGED,
    verdict: 'error mismatch now-interface'
  },
  'an interface that became a class': {
    built: [app('', '', 'implements Lib'), 'public interface Lib {}'],
    other: [lib()],
    jvm: CHANGED,
    verdict: 'error mismatch now-class'
  },
  'a called interface that became a class': {
    built: [app('Lib.run();'), 'public interface Lib { static void run() {} }'],
    other: [lib('public static void run() {}')],
    jvm: CHANGED,
    verdict: 'error mismatch now-class'
  },
  'a field that became static': {
    built: [app('new Lib().size = 1;'), lib('public int size;')],
    other: [lib('public static int size;')],
    jvm: CHANGED,
    verdict: 'error mismatch now-static'
  },
  'a method that is no longer static': {
    built: [app('Lib.run();'), lib('public static void run() {}')],
    other: [lib(RUN)],
    jvm: CHANGED,
    verdict: 'error mismatch now-instance'
  },
  'a method that became static': {
    built: [app(CALL), lib(RUN)],
    other: [lib('public static void run() {}')],
    jvm: CHANGED,
    verdict: 'error mismatch now-static'
  },
  'a field that is no longer static': {
    built: [app('Lib.size = 1;'), lib('public static int size;')],
    other: [lib('public int size;')],
    jvm: CHANGED,
    verdict: 'error mismatch now-instance'
  },
  'a class that became abstract': {
    built: [app('new Lib();'), lib()],
    other: ['public abstract class Lib {}'],
    jvm: 'InstantiationError',
    verdict: 'error mismatch now-abstract'
  },
  'a super call to what became abstract': {
    built: [app('super.run();', RUN, 'extends Lib'), lib(RUN)],
    other: ['public abstract class Lib { public abstract void run(); }'],
    jvm: 'AbstractMethodError',
    verdict: 'error mismatch now-abstract'
  },
  'a new abstract method': {
    built: [app('', '', 'extends Lib'), lib()],
    other: [
      'public abstract class Lib { public Lib() { run(); } public abstract void run(); }'
    ],
    jvm: 'AbstractMethodError',
    verdict: 'warning mismatch unimplemented'
  },
  'a new abstract method with a default elsewhere': {
    built: [
      app('', '', 'implements Base, Lib'),
      'public interface Base {}',
      'public interface Lib {}'
    ],
    other: [
      'public interface Base { void run(); }',
      'public interface Lib extends Base { default void run() {} }'
    ],
    jvm: 'works'
  },

  // Access
  'a private method': {
    built: [app(CALL), lib(RUN)],
    other: [lib('private void run() {}')],
    jvm: DENIED,
    verdict: 'error mismatch inaccessible'
  },
  'a package’s own field, from the other loader': {
    built: [app('new Lib().size++;'), lib('int size;')],
    other: [lib('int size;')],
    jvm: DENIED,
    verdict: 'error mismatch inaccessible'
  },
  'a superclass that is no longer public': {
    built: [app('', '', 'extends Lib'), lib()],
    other: ['class Lib { public Lib() {} }'],
    jvm: DENIED,
    verdict: 'error mismatch inaccessible'
  },
  'a protected method, from outside': {
    built: [app(CALL), lib(RUN)],
    other: [lib('protected void run() {}')],
    jvm: DENIED,
    verdict: 'error mismatch inaccessible'
  },
  'a protected method, from a subclass': {
    built: [app('run();', '', 'extends Lib'), lib(RUN)],
    other: [lib('protected void run() {}')],
    jvm: 'works'
  },
  'a package’s own class, from the other loader': {
    built: [app('new Lib();'), 'class Lib {}'],
    other: ['class Lib {}'],
    jvm: DENIED,
    verdict: 'error mismatch inaccessible'
  },
  'a package’s own class, from the same loader': {
    built: [app('new Lib();'), 'class Lib {}'],
    layout: bringsItsOwn,
    jvm: 'works'
  },
  'a nested class’s private method': {
    built: [
      app('new In().run();', 'static class In { private void run() {} }')
    ],
    jvm: 'works'
  },
  'a final superclass': {
    built: [app('', '', 'extends Lib'), lib()],
    other: ['public final class Lib {}'],
    jvm: CHANGED,
    verdict: 'error mismatch final-class'
  },
  'a final method': {
    built: [app('', RUN, 'extends Lib'), lib(RUN)],
    other: [lib('public final void run() {}')],
    jvm: CHANGED,
    verdict: 'error mismatch final-method'
  },
  'a final field': {
    built: [app('new Lib().size = 1;'), lib('public int size;')],
    other: [lib('public final int size = 0;')],
    jvm: DENIED,
    verdict: 'error mismatch final-field'
  },

  // Java
  'a class file that is too new': {
    built: [app('new Lib();'), lib()],
    layout: (app, built) => ({
      cluster: {},
      user: [app, mapFiles(built, (name, bytes) => [name, bytes.with(7, 99)])]
    }),
    jvm: 'UnsupportedClassVersionError',
    verdict: 'error java too-new'
  },
  'a class file that is cut short': {
    built: [app('new Lib();'), lib()],
    layout: (app, built) => ({
      cluster: {},
      user: [app, mapFiles(built, (name, bytes) => [name, bytes.slice(0, -9)])]
    }),
    jvm: 'ClassFormatError',
    verdict: 'error damaged malformed'
  },
  'a class that Java 11 dropped': {
    built: [
      app('javax.xml.bind.DatatypeConverter.parseInt("1");'),
      'package javax.xml.bind; public class DatatypeConverter { public static int parseInt(String text) { return 1; } }'
    ],
    jvm: NO_CLASS,
    verdict: 'error java missing-class'
  },
  'a method that Java 21 brought': {
    built: [app('new java.util.LinkedList<String>().addFirst("");')],
    layout: naming('java/util/LinkedList', 'java/util/ArrayList'),
    jvm: NO_METHOD,
    verdict: 'error java missing-method'
  },
  'a class that Java 21 brought': {
    built: [app('new java.util.Date();')],
    layout: naming('java/util/Date', 'java/lang/WrongThreadException'),
    jvm: NO_CLASS,
    verdict: 'error java missing-class'
  },
  'one of Java’s internals': {
    built: [app('Object none = null; boolean is = none instanceof Runnable;')],
    layout: naming('java/lang/Runnable', 'sun/nio/ch/DirectBuffer'),
    jvm: 'works'
  },
  'what only the JVM can link': {
    built: [
      app(`var length = java.lang.invoke.MethodHandles.lookup().findVirtual(
             String.class, "length", java.lang.invoke.MethodType.methodType(int.class));
           try { int n = (int) length.invokeExact("a" + this); } catch (Throwable e) {}
           new int[0].clone(); new StringBuilder().length();`)
    ],
    jvm: 'works'
  },
  'a multi-release jar’s copy for this Java': {
    ...lacksRun(app(CALL)),
    layout: versioned(11, 'Multi-Release: true'),
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'a multi-release jar’s copy for a later Java': {
    ...lacksRun(app(CALL)),
    layout: versioned(99, 'Multi-Release: true'),
    jvm: 'works'
  },
  'versioned copies that the manifest does not announce': {
    ...lacksRun(app(CALL)),
    layout: versioned(11, 'Created-By: hand'),
    jvm: 'works'
  },

  // The order of loading
  'the cluster’s copy first': {
    ...lacksRun(app(CALL)),
    layout: bringsItsOwn,
    jvm: NO_METHOD,
    verdict: 'error shadowed missing-method'
  },
  'the cluster’s copy of a parent first': {
    built: [
      app('new Child().run();'),
      'public class Child extends Lib {}',
      lib(RUN)
    ],
    other: [lib()],
    layout: bringsItsOwn,
    jvm: NO_METHOD,
    verdict: 'error shadowed missing-method'
  },
  'the user’s copy first': {
    ...lacksRun(app(CALL)),
    layout: bringsItsOwn,
    childFirst: true,
    jvm: 'works'
  },
  'an earlier jar of the user’s first': {
    ...lacksRun(app(CALL)),
    layout: (app, built, other) => ({ cluster: {}, user: [app, other, built] }),
    jvm: NO_METHOD,
    verdict: 'error shadowed missing-method'
  },
  'a copy ahead of the cluster’s': {
    ...lacksRun(app(CALL)),
    layout: (app, built, other) => ({
      before: built,
      cluster: other,
      user: [app]
    }),
    jvm: 'works'
  },
  'a copy ahead of the cluster’s, which Spark needs': {
    built: [
      app('new Spark();'),
      lib(RUN),
      `public class Spark { public Spark() { ${CALL} } }`
    ],
    other: [lib()],
    layout: (app, built, other) => ({
      before: other,
      cluster: built,
      user: [app]
    }),
    jvm: NO_METHOD,
    verdict: 'warning replaces missing-method'
  },
  'two copies that meet': {
    built: [
      app('Spark.take(new Lib());'),
      lib(),
      'public class Spark { public static void take(Lib lib) { lib.toString(); new Lib(); } }'
    ],
    other: [lib()],
    layout: (app, built, other) => ({ cluster: built, user: [app, other] }),
    childFirst: true,
    jvm: 'LinkageError',
    verdict: 'warning two-copies two-copies'
  },
  'two copies that meet in an override': {
    built: [
      app('new Lib();', 'public void take(Lib lib) {}', 'extends Spark'),
      lib(),
      'public class Spark { public Spark() { take(new Lib()); } public void take(Lib lib) {} }'
    ],
    other: [lib()],
    layout: (app, built, other) => ({ cluster: built, user: [app, other] }),
    childFirst: true,
    jvm: 'LinkageError',
    verdict: 'warning two-copies two-copies'
  },

  // How sure it is to run
  'through a static initializer and a private method': {
    ...lacksRun(
      app(
        'In.touch();',
        `static class In { static { new In().go(); } static void touch() {} private void go() { ${CALL} } }`
      )
    ),
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'after switches and a wide instruction': {
    ...lacksRun(
      app(`int n = hashCode(); n += 1000;
           switch (n) { case 1: case 2: case 3: n++; }
           switch (n) { case 1: case 9999: n++; }
           ${CALL}`)
    ),
    jvm: NO_METHOD,
    verdict: 'error mismatch missing-method'
  },
  'in a branch': {
    ...lacksRun(app(`if (toString() == null) { ${CALL} }`)),
    jvm: 'works',
    verdict: 'warning mismatch missing-method'
  },
  'in a switch': {
    ...lacksRun(
      app(`switch (toString().length()) { case 0: case 1: case 2: ${CALL} }`)
    ),
    jvm: 'works',
    verdict: 'warning mismatch missing-method'
  },
  'after a return': {
    ...lacksRun(app(`if (toString() != null) { return; } ${CALL}`)),
    jvm: 'works',
    verdict: 'warning mismatch missing-method'
  },
  'in a lambda': {
    ...lacksRun(app(`Runnable later = () -> { ${CALL} };`)),
    jvm: 'works',
    verdict: 'warning mismatch missing-method'
  },
  'in a try for anything': {
    ...lacksRun(app(`try { ${CALL} } catch (Throwable e) {}`)),
    jvm: 'works',
    verdict: 'warning mismatch missing-method'
  },
  'after a look by reflection': {
    ...lacksRun(
      app(
        `try { Lib.class.getMethod("run"); ${CALL} } catch (NoSuchMethodException e) {}`
      )
    ),
    jvm: 'works',
    verdict: 'warning mismatch missing-method'
  },
  'in a try for this very error': {
    ...lacksRun(app(`try { ${CALL} } catch (NoSuchMethodError e) {}`)),
    jvm: 'works',
    verdict: 'info mismatch missing-method'
  },
  'in an override of the method that is missing': {
    ...lacksRun(app('', 'public void run() { super.run(); }', 'extends Lib')),
    jvm: 'works',
    verdict: 'info mismatch missing-method'
  },
  'in a dependency’s method that nothing calls': {
    built: [
      app('new Helper().used();'),
      `public class Helper { public void used() {} public void unused() { ${CALL} } }`,
      lib(RUN)
    ],
    other: [lib()],
    layout: bringsItsOwn,
    jvm: 'works'
  },
  'in a dependency’s class that a caller must pass': {
    built: [
      app(
        'Class.forName(getClass().getPackageName() + ".Helper");',
        'public void take(Helper helper) {}'
      ),
      `public class Helper { static { ${CALL} } }`,
      lib(RUN)
    ],
    other: [lib()],
    layout: bringsItsOwn,
    jvm: NO_METHOD,
    verdict: 'warning shadowed missing-method'
  },
  'in a dependency’s service that is loaded': {
    ...providing(
      'for (Task task : java.util.ServiceLoader.load(Task.class, App.class.getClassLoader())) task.go();'
    ),
    jvm: NO_METHOD,
    verdict: 'warning shadowed missing-method'
  },
  'in a dependency’s service that nothing loads': {
    ...providing('Object it = this; if (it instanceof Task) ((Task) it).go();'),
    jvm: 'works'
  },
  'in a dependency, through an interface': {
    built: [
      app('Task task = new Helper(); task.go();'),
      'public interface Task { void go(); }',
      `public class Helper implements Task { public void go() { ${CALL} } }`,
      lib(RUN)
    ],
    other: [lib()],
    layout: bringsItsOwn,
    jvm: NO_METHOD,
    verdict: 'warning shadowed missing-method'
  }
};
