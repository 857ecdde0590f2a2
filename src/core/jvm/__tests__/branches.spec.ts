import { readClass } from '../classes/class-file';
import { compile } from './javac';

/** Each calls `mark()` once, on every way through it or not. */
const BODIES: [string, string][] = [
  ['mark();', 'always'],
  ['if (n > 0) mark();', 'maybe'],
  ['if (n > 0) other(); else other(); mark();', 'always'],
  ['if (n > 0 && n < 9) mark();', 'maybe'],
  ['if (n < 0 || n > 9) mark();', 'maybe'],
  ['if (n > 0) return; mark();', 'maybe'],
  ['if (n > 0) throw new Error(); mark();', 'always'],
  ['while (n-- > 0) mark();', 'maybe'],
  ['while (n-- > 0) other(); mark();', 'always'],
  ['do other(); while (n-- > 0); mark();', 'always'],
  ['switch (n) { case 1: case 2: mark(); break; case 3: other(); }', 'maybe'],
  ['switch (n) { case 1: other(); case 900: mark(); }', 'maybe'],
  ['try { other(); } catch (IllegalStateException e) { mark(); }', 'maybe'],
  ['try { other(); } catch (IllegalStateException e) {} mark();', 'always']
];

const methods = BODIES.map(([body], i) => `void m${i}(int n) { ${body} }`);
const { 'Ways.class': bytes } = compile(
  `public class Ways { void mark() {} void other() {} ${methods.join('\n')} }`
);

test.each(BODIES.map((each, i) => [...each, i] as const))(
  'in `%s`, the call is %s',
  (_, flow, i) => {
    const marks = readClass(bytes!)!.usesIn!(`m${i}(I)V`).filter(
      ({ reference }) => reference.member === 'mark()V'
    );
    expect(marks.map(use => use.flow)).toEqual([flow]);
  }
);
