import fc from 'fast-check';
import type { Fix } from '../../../core/model';
import { applyFix } from '../../../core/notebook';
import { History } from '../history';
import { applyToModel, cellText } from '../shared-model';
import { Y, YNotebook } from './ydoc';

// Yjs warns of each cell that `@jupyter/ydoc` makes.
console.warn = () => undefined;

const PASTED = '%%configure\n{\n  "ttl": "1h" // for the demo\n}';
const REPAIR: Fix = { type: 'repair-cell', cell: 0 };

function edit(type: 'add' | 'remove', item: string): Fix {
  return { type: 'edit', edits: [{ type, list: 'packages', item }] };
}

function packages(list: string): string {
  return `%%configure\n{"conf": {"spark.jars.packages": "${list}"}}`;
}

const open: any[] = [];
afterEach(() => open.splice(0).forEach(model => model.dispose()));

function notebookOf(sources: string[], documentWide = false) {
  const model = new YNotebook({ disableDocumentWideUndoRedo: !documentWide });
  open.push(model);
  model.insertCells(
    0,
    sources.map(source => ({ cell_type: 'code', source }))
  );
  model.clearUndoHistory();
  return {
    model,
    history: History.of(model),
    sources: (): string[] => model.cells.map((cell: any) => cell.getSource()),
    fix(fix: Fix, note?: object): void {
      const text = {
        kernel: 'pysparkkernel',
        cells: model.cells.map(cellText)
      };
      const result = applyFix(text, fix);
      if (result.ok && result.changes.length > 0) {
        applyToModel(
          model,
          result.changes,
          cells => note && cells[0].setMetadata('note', note as any)
        );
      }
    },
    type(index: number, text: string, at?: number): void {
      const cell = model.cells[index];
      const offset = at ?? cell.getSource().length;
      cell.undoManager.stopCapturing();
      cell.updateSource(offset, offset, text);
    }
  };
}

type Notebook = ReturnType<typeof notebookOf>;

const WAYS: Record<string, (notebook: Notebook) => unknown> = {
  'Ctrl+Z in the cell': ({ model }) => model.cells[0].undo(),
  'Undo Cell Operation': ({ model }) => model.undo(),
  'the panel’s Undo': ({ history }) => history.undo()
};

function repaired(documentWide = false): Notebook {
  const notebook = notebookOf(['', 'spark'], documentWide);
  notebook.type(0, PASTED);
  notebook.fix(REPAIR);
  expect(notebook.sources()).toHaveLength(3);
  return notebook;
}

describe.each([false, true])('with document-wide undo %s', documentWide => {
  test.each(Object.keys(WAYS))('%s takes back a whole repair', way => {
    const notebook = repaired(documentWide);
    const after = notebook.sources();
    const [cell] = notebook.model.cells;
    for (const redoer of [cell, notebook.model]) {
      WAYS[way](notebook);
      expect(notebook.sources()).toEqual([PASTED, 'spark']);
      redoer.redo();
      expect(notebook.sources()).toEqual(after);
    }
    WAYS[way](notebook);
    cell.undo();
    expect(notebook.sources()).toEqual(['', 'spark']);
  });

  test('the panel’s Undo goes back through any edits', () => {
    const item = fc.constantFrom('a:a:1', 'a:a:22', 'b:bb:1', 'c:c:3');
    const action = fc.oneof(
      fc.constant(null),
      item.map(each => edit('add', each)),
      item.map(each => edit('remove', each)),
      fc.constantFrom<Fix>(
        { type: 'merge-cells' },
        { type: 'move-cell', cell: 1 }
      )
    );
    const start = fc.constantFrom(
      ['spark'],
      ['', 'spark'],
      [PASTED, 'spark'],
      ['spark', PASTED],
      [PASTED, 'spark', packages('a:a:1,b:bb:1')],
      [packages('c:c:3'), packages('a:a:1,b:bb:1')]
    );
    const actions = fc.array(action, { maxLength: 14, size: 'max' });
    fc.assert(
      fc.property(start, actions, (sources, fixes) => {
        const notebook = notebookOf(sources, documentWide);
        const past: string[][] = [];
        for (const fix of [...fixes, ...fixes.map(() => null)]) {
          const before = notebook.sources();
          if (fix) {
            notebook.fix(fix);
            past.push(
              ...(`${notebook.sources()}` === `${before}` ? [] : [before])
            );
          } else {
            expect(notebook.history.canUndo).toBe(past.length > 0);
            notebook.history.undo();
            expect(notebook.sources()).toEqual(past.pop() ?? sources);
          }
        }
      }),
      { seed: 1, numRuns: 300 }
    );
  });
});

test('any mix of undo and redo shows only texts that the notebook had', () => {
  const action = fc.constantFrom<(notebook: Notebook) => unknown>(
    ...Object.values(WAYS),
    ({ model }) => model.cells[0].redo(),
    ({ model }) => model.redo()
  );
  fc.assert(
    fc.property(fc.array(action, { maxLength: 20, size: 'max' }), actions => {
      const notebook = notebookOf(['', 'spark']);
      const had = [notebook.sources()];
      for (const step of [
        () => notebook.type(0, PASTED),
        () => notebook.fix(edit('add', 'a:a:1')),
        () => notebook.fix(edit('add', 'b:b:1')),
        () => notebook.type(0, ' -f', '%%configure'.length),
        () => notebook.fix(edit('remove', 'a:a:1'))
      ]) {
        step();
        had.push(notebook.sources());
      }
      for (const act of actions) {
        act(notebook);
        expect(had).toContainEqual(notebook.sources());
      }
    }),
    { seed: 1, numRuns: 300 }
  );
});

test('what was pasted is undone whole, whatever was edited and undone since', () => {
  const item = fc.constantFrom('a:a:1', 'a:a:22', 'b:bb:1', 'b:bb:3', 'c:c:3');
  const action = fc.oneof(
    fc.constant(null),
    item.map(each => edit('add', each)),
    item.map(each => edit('remove', each))
  );
  fc.assert(
    fc.property(fc.array(action, { maxLength: 12, size: 'max' }), fixes => {
      const notebook = notebookOf(['']);
      const [cell] = notebook.model.cells;
      const pasted = packages('a:a:1,b:bb:1');
      notebook.type(0, pasted);
      fixes.forEach(fix => (fix ? notebook.fix(fix) : notebook.history.undo()));
      while (notebook.history.canUndo) {
        cell.undo();
      }
      cell.undo();
      expect(notebook.sources()).toEqual(['']);
      cell.redo();
      expect(notebook.sources()).toEqual([pasted]);
    }),
    { seed: 1, numRuns: 300 }
  );
});

test('Undo Cell Operation takes later edits along, and Redo brings them back', () => {
  const notebook = repaired();
  notebook.fix(edit('add', 'a:a:1'), { by: 'add' });
  notebook.type(0, ' -f', '%%configure'.length);
  const last = notebook.sources();
  notebook.model.undo();
  expect(notebook.sources()).toEqual([PASTED, 'spark']);
  expect(notebook.model.cells[0].getMetadata('note')).toBeUndefined();
  notebook.model.redo();
  expect(notebook.sources()).toEqual(last);
  expect(notebook.model.cells[0].getMetadata('note')).toEqual({ by: 'add' });
});

test('a repair is undone after the user has moved the cell and back', () => {
  const notebook = repaired();
  notebook.type(0, ' -f', '%%configure'.length);
  const last = notebook.sources();
  notebook.model.moveCell(0, 2);
  notebook.model.undo();
  notebook.model.undo();
  expect(notebook.sources()).toEqual([PASTED, 'spark']);
  notebook.model.redo();
  expect(notebook.sources()).toEqual(last);
});

test('Ctrl+Z works again in a cell whose move was undone', () => {
  const notebook = notebookOf(['spark', packages('a:a:1')]);
  notebook.fix(edit('add', 'b:b:1'));
  notebook.fix({ type: 'move-cell', cell: 1 });
  notebook.history.undo();
  notebook.model.cells[1].undo();
  expect(notebook.sources()).toEqual(['spark', packages('a:a:1')]);
});

test('cells that the user has added or typed in since are kept', () => {
  const notebook = repaired();
  notebook.type(1, '\nMy notes');
  notebook.model.insertCell(3, { cell_type: 'code', source: 'mine' });
  const notes = notebook.sources()[1];
  notebook.model.cells[0].undo();
  expect(notebook.sources()).toEqual([PASTED, notes, 'spark', 'mine']);
});

test.each(Object.keys(WAYS))('%s leaves the notebook unsaved', way => {
  const notebook = repaired();
  notebook.model.dirty = false;
  WAYS[way](notebook);
  expect(notebook.model.dirty).toBe(true);
});

test('typing that cancels itself does not hide a step', () => {
  const notebook = repaired();
  const [cell] = notebook.model.cells;
  notebook.type(0, 'x', 0);
  cell.updateSource(0, 1, '');
  cell.undo();
  expect(notebook.sources()).toEqual([PASTED, 'spark']);
});

test('the panel’s Undo and Redo leave what was typed over an edit', () => {
  const notebook = repaired();
  notebook.type(0, ' -f', '%%configure'.length);
  expect(notebook.history.canUndo).toBe(false);
  notebook.model.undo();
  notebook.type(0, ' // more');
  notebook.model.redo();
  expect(notebook.sources()).toEqual([`${PASTED} // more`, 'spark']);
});

test('a collaborator’s typing survives Ctrl+Z', () => {
  const notebook = notebookOf([packages('a:a:1')]);
  notebook.fix(edit('add', 'b:b:1'));
  const other = notebookOf([]);
  Y.applyUpdate(other.model.ydoc, Y.encodeStateAsUpdate(notebook.model.ydoc));
  other.type(0, ' -f', '%%configure'.length);
  Y.applyUpdate(notebook.model.ydoc, Y.encodeStateAsUpdate(other.model.ydoc));
  notebook.model.cells[0].undo();
  expect(notebook.sources()).toEqual([
    packages('a:a:1').replace('\n', ' -f\n')
  ]);
});
