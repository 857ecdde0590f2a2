import { readClass } from '../classes/class-file';
import { compile } from './javac';

/** Each calls `mark()` once, with this chance. */
const BODIES: [string, number][] = [
  ['mark();', 1],
  ['if (n > 0) mark();', 1 / 2],
  ['if (n > 0) other(); else other(); mark();', 1],
  ['if (n > 0 && n < 9) mark();', 1 / 4],
  ['if (n < 0 || n > 9) mark();', 3 / 4],
  ['if (n > 0) return; mark();', 1 / 2],
  ['if (n > 0) throw new Error(); mark();', 1],
  ['while (n-- > 0) mark();', 1 / 2],
  ['while (n-- > 0) other(); mark();', 1],
  ['do other(); while (n-- > 0); mark();', 1],
  ['switch (n) { case 1: case 2: mark(); break; case 3: other(); }', 1 / 3],
  ['switch (n) { case 1: other(); case 900: mark(); }', 2 / 3],
  ['try { other(); } catch (IllegalStateException e) { mark(); }', 0.01],
  ['try { other(); } catch (IllegalStateException e) {} mark();', 1]
];

const methods = BODIES.map(([body], i) => `void m${i}(int n) { ${body} }`);
const { 'Ways.class': bytes } = compile(
  `public class Ways { void mark() {} void other() {} ${methods.join('\n')} }`
);

test.each(BODIES.map((each, i) => [...each, i] as const))(
  'in `%s`, the chance is %d',
  (_, chance, i) => {
    const marks = readClass(bytes!)!.usesIn!(`m${i}(I)V`).filter(
      ({ reference }) => reference.member === 'mark()V'
    );
    expect(marks.map(use => use.chance)).toEqual([expect.closeTo(chance)]);
  }
);
