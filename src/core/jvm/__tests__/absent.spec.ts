import type { IClassPath } from '../link/class-path';
import { link } from '../link/link';
import { classPath, jarOf, requested, zip } from './helpers';

// Only the names of classes count here, so their files are empty.
const holding = (name: string, ...classes: string[]) =>
  jarOf(name, zip(Object.fromEntries(classes.map(it => [`${it}.class`, '']))));

const own = holding(
  'own.jar',
  'com/acme/Audit',
  'com/acme/Audit$Inner',
  'com/acme/Rules$'
);
const builtIn = {
  ...holding('core.jar', 'org/spark/Context', 'org/spark/io/Kryo'),
  packages: ['org.spark']
};

async function absent(value: string, parts: Partial<IClassPath> = {}) {
  const path = { user: [requested(own)], cluster: [builtIn], ...parts };
  const settings = { 'spark.plugins': value, 'spark.app.name': 'a.b.Name' };
  return (await link(classPath({ ...path, settings }))).absent;
}

it('passes the classes of either side, and what is no class name', async () => {
  expect(await absent('com.acme.Audit, org.spark.io.Kryo,${env:X}')).toEqual(
    []
  );
});

it.each([
  ['com.acme.Adit', 'com.acme.Audit'],
  ['com.acme.audit', 'com.acme.Audit'],
  ['com.amce.Audits', 'com.acme.Audit'],
  ['com.acme.Audit.Inner', 'com.acme.Audit$Inner'],
  ['org.acme.old.Audit', 'com.acme.Audit'],
  ['org.spark.oi.Kryo', 'org.spark.io.Kryo'],
  ['com.acme.Auditing', undefined],
  ['com.acme.Rules', undefined]
])('takes %s for %s', async (className, meant) => {
  expect(await absent(className)).toEqual([
    { key: 'spark.plugins', className, certain: true, meant }
  ]);
});

it('takes a value with thousands of dots for no class name', async () => {
  expect(await absent(`${'a.'.repeat(12_000)}B`)).toEqual([]);
});

it('is not certain of stand-ins', async () => {
  expect(await absent('a.b.Gone', { exact: false })).toMatchObject([
    { certain: false }
  ]);
});

describe('where some jars are unseen', () => {
  it('tells only of a slip for one of the notebook’s classes', async () => {
    expect(
      await absent('com.vendor.Audit,com.acme.Adit', { complete: false })
    ).toMatchObject([{ className: 'com.acme.Adit', certain: false }]);
  });

  it('opens no jar of the cluster for any other', async () => {
    const open = jest.fn();
    const cluster = [{ ...builtIn, open }];
    expect(
      await absent('org.spark.Gone', { cluster, complete: false })
    ).toEqual([]);
    expect(open).not.toHaveBeenCalled();
  });

  it('counts a jar that could not be fetched among them', async () => {
    const cluster = [{ ...builtIn, open: () => Promise.reject(new Error()) }];
    expect(await absent('org.spark.io.Kryo', { cluster })).toEqual([]);
  });
});
