import fc from 'fast-check';
import { compileGlob } from '../glob';
import { compareIvyVersions } from '../version-order';
import { isRange, satisfies } from '../version-range';

it('orders versions as Ivy does', () => {
  const ascending =
    '1.0-dev 1.0-alpha 1.0-beta2 1.0-beta10 1.0-RC1 1.0.Final 1.0 1.0.0 1.2 1.10'.split(
      ' '
    );
  expect([...ascending].reverse().sort(compareIvyVersions)).toEqual(ascending);
});

it.each([
  ['[1.0,2.0)', '1.0 1.5 2.0-rc1', '0.9 2.0'],
  [']1.0,2.0]', '1.0.1 2.0', '1.0 2.0.0'],
  ['(,1.5]', '0.1 1.5', '1.6'],
  ['[1.5, )', '1.5 10', '1.4'],
  ['1.+', '1.0 1.10', '10.0 2.1'],
  ['latest.release', '3', '4-SNAPSHOT']
])('reads the range %s', (range, inside, outside) => {
  const releases = `${inside} ${outside}`.split(' ');
  expect(isRange(range)).toBe(true);
  expect(releases.filter(each => satisfies(each, range)).join(' ')).toBe(
    inside
  );
});

it.each(['1.0', 'LATEST', '[1,2),[3,4)', '[1.0'])(
  'takes %s for a plain version',
  version => expect(isRange(version)).toBe(false)
);

describe('globs', () => {
  it('match what the same regular expression does', () => {
    const token = fc.constantFrom('a', 'b', '*', '?', '[ab]', '[^a]', '[a-c]');
    const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c') });
    fc.assert(
      fc.property(fc.array(token, { maxLength: 6 }), text, (tokens, name) => {
        const glob = tokens.join('');
        const regex = glob.replaceAll('*', '.*').replaceAll('?', '.');
        return compileGlob(glob)(name) === new RegExp(`^${regex}$`).test(name);
      }),
      { seed: 1, numRuns: 2000 }
    );
  });

  it('do not backtrack without end', () => {
    expect(compileGlob(`${'*a'.repeat(50)}b`)('a'.repeat(200))).toBe(false);
  });
});
