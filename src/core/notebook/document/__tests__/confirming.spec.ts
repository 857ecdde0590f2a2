import type { ISpec } from '../../../model';
import { sparkmagic } from '../../dialects/sparkmagic';
import { editNotebook } from '../editing';
import { applyFix } from '../fixing';
import { A, B, JAR } from './cases';
import { add, edited, notebookOf, problemsOf } from './helpers';

const UNCONFIRMED = { ok: false, refusal: 'unconfirmed' };
const { create, read } = sparkmagic;

afterEach(() => jest.restoreAllMocks());

describe.each<[string, (spec: ISpec) => string]>([
  ['drops a package', spec => create({ ...spec, packages: [] })],
  ['adds a jar', spec => create({ ...spec, jars: [JAR] })],
  ['adds a setting', spec => create({ ...spec, conf: { 'spark.a': '1' } })],
  ['adds -f', spec => create(spec).replace('\n', ' -f\n')],
  ['breaks the JSON', spec => `${create(spec)} }"`],
  ['writes no configuration cell', () => 'x = 1']
])('a dialect that %s', (fault, write) => {
  // Readings are cached by their text, so each fault has cells of its own.
  const cellWith = (item: string) =>
    `%%configure\n{"name": "${fault}", "conf": {"spark.jars.packages": "${item}"}}`;

  beforeEach(() => {
    jest.spyOn(sparkmagic, 'create').mockImplementation(write);
    jest.spyOn(sparkmagic, 'read').mockImplementation((...args) => {
      const reading = read(...args);
      return { ...reading, draft: reading.draft && { rewrite: write } };
    });
  });

  it('creates no cell', () => {
    expect(editNotebook(notebookOf([]), [add(A)])).toEqual(UNCONFIRMED);
  });

  it('edits no cell', () => {
    const notebook = notebookOf([cellWith(A)]);
    expect(editNotebook(notebook, [add(B)])).toEqual(UNCONFIRMED);
  });

  it('merges no cells', () => {
    const notebook = notebookOf([cellWith(A), cellWith(B)]);
    expect(applyFix(notebook, { type: 'merge-cells' })).toEqual(UNCONFIRMED);
  });
});

it('writes a value that the user misspelt, and reports it', () => {
  const key = 'spark.jars.excludes';
  const notebook = edited(notebookOf([]), {
    type: 'add-to-conf',
    key,
    item: 'a:b:1'
  });
  expect(problemsOf(notebook)).toEqual(['misspelt-item']);
});
