import { applyEdits } from '../../../notebook';
import { HIDDEN } from '../../../platform';
import { editsBackTo, ownPart, readWorkingSettings } from '../working';
import { listing } from './helpers';

it('takes a cell back to the working items, their order and their settings', () => {
  const working = { ...listing('a:b:1', 'c:d:1'), conf: { 'spark.a': '1' } };
  const cell = {
    ...listing('c:d:1', 'e:f:1', 'a:b:1'),
    conf: { 'spark.b': '2' }
  };
  expect(applyEdits(cell, editsBackTo(working, cell)!)).toEqual(working);
  expect(editsBackTo(working, working)).toEqual([]);
});

it('leaves a secret as the cell has it, and never writes a hidden one', () => {
  const withPassword = (value: string) => ({
    ...listing(),
    conf: { 'spark.db.password': value }
  });
  expect(editsBackTo(withPassword(HIDDEN), withPassword('new'))).toEqual([]);
  const signed = listing(`https://me:${HIDDEN}@example.com/a.jar`);
  expect(editsBackTo(signed, listing())).toBeNull();
});

it('remembers neither sparkmagic’s defaults nor identity', () => {
  const defaults = { ...listing('hdfs:///all.jar'), conf: { 'spark.a': '1' } };
  const request = {
    ...defaults,
    packages: ['a:b:1'],
    session: { kind: 'spark', proxyUser: 'etl' }
  };
  expect(ownPart(request, defaults)).toEqual(listing('a:b:1'));
});

it('ignores stored settings of another version', () => {
  const stored = { version: 1, endpoint: null, spec: listing() };
  expect(readWorkingSettings(stored)).toEqual(stored);
  expect(readWorkingSettings({ ...stored, version: 2 })).toBeNull();
});
