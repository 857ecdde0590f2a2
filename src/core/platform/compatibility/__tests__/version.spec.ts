import fc from 'fast-check';
import { metadataPath, parseMetadata } from '../metadata';
import { inRange } from '../range';
import { compareMavenVersions, isPreRelease } from '../version';

describe('compareVersions', () => {
  test("follows Maven's order", () => {
    const ordered =
      '1-a1 1-beta-2 1-M3 1-RC1 1-cr2 1-SNAPSHOT 1 1-sp 1-jre 1.0.1 1.2 1.10 2'.split(
        ' '
      );
    expect([...ordered].reverse().sort(compareMavenVersions)).toEqual(ordered);
  });

  test.each([
    ['1.0', '1.0.0'],
    ['4.1.Final', '4.1'],
    ['1.0-RC1', '1-cr1']
  ])('%s equals %s', (a, b) => expect(compareMavenVersions(a, b)).toBe(0));

  test('is a total order', () => {
    const version = fc
      .array(fc.constantFrom('0', '1', '2', 'rc', 'sp', 'ga', 'x'), {
        maxLength: 4
      })
      .map(parts => parts.join('.'));
    fc.assert(
      fc.property(version, version, version, (...three) => {
        const [a, b, c] = three.sort(compareMavenVersions);
        expect(compareMavenVersions(a, c)).toBeLessThanOrEqual(0);
        expect(compareMavenVersions(c, b)).toBeGreaterThanOrEqual(0);
      }),
      { seed: 1, numRuns: 500 }
    );
  });
});

test('isPreRelease knows a candidate from a variant', () => {
  const early = [
    '1.3.0-BETA',
    '4.0.0-preview2',
    '1.0.0-M2',
    '2.4.8_0.16.5-pre0'
  ];
  const stable = [
    '12.8.1.jre8',
    '0.8.3-spark3.5-s_2.12',
    '4.1.Final',
    'hadoop3-2.2.5'
  ];
  expect([...early, ...stable].filter(isPreRelease)).toEqual(early);
});

test.each([
  ['3.3.1', '3.3', true],
  ['3.30', '3.3', false],
  ['3.3.4', '3.1..3.3', true],
  ['3.4.0', '3.1..3.3', false],
  ['3.5.1', '3.5.3..3.5', false],
  ['3.5', '3.5.3..3.5', null],
  ['3.2', '3.2.0..', true],
  ['3', '3.5', null],
  ['', '3..', null],
  ['2.4.0-cdh6.1.1', '..2.4', true]
])('inRange(%s, %s) is %s', (version, range, expected) =>
  expect(inRange(version, range)).toBe(expected)
);

describe('maven-metadata.xml', () => {
  test('lies beside the versions', () => {
    expect(metadataPath({ group: 'a.b', artifact: 'c_2.12' })).toBe(
      'a/b/c_2.12/maven-metadata.xml'
    );
  });

  test('gives usable versions, newest first', () => {
    const versions = ['1.9', ' 1.10 ', '1.9', '1,x:y:2'].map(
      v => `<version>${v}</version>`
    );
    const xml = `\uFEFF<?xml version="1.0"?><metadata><version>0.1</version>
      <versioning><versions>${versions.join('')}</versions></versioning></metadata>`;
    expect(parseMetadata(xml)).toEqual(['1.10', '1.9']);
  });

  test.each([
    '<html><body/></html>',
    '<metadata><versioning>',
    '',
    '<!DOCTYPE m [<!ENTITY a "b">]><metadata>&a;</metadata>'
  ])('refuses %j', text => expect(parseMetadata(text)).toBeNull());
});
