import type { IDialect } from './dialect';
import { readJsonCell } from './json-cell';
import { LIVY_KEYS } from './livy/keys';
import { readRequest } from './livy/request';
import { createCell, draftRequest } from './livy/write';
import { findMagicLine } from './magic-line';

const MAGIC = '%%spark config';
const LOADS_MAGICS = /^[ \t]*%(?:re)?load_ext[ \t]+sparkmagic\.magics\b.*/m;
const USES_MAGICS = /^[ \t]*%(?:%?spark|manage_spark)\b/m;
const ADDS_SESSION = /^[ \t]*%spark[ \t]+add\b/m;
const SESSION_LANGUAGE =
  /^[ \t]*%spark[ \t]+add\b.*?[ \t](?:-l|--language)[ \t=]+(\w+)/m;
/** `config` ignores plain words, and the options of `%spark add`. */
const IGNORED_WORD = /^(?:[^-]|-[slutap]$|--(?:session|language|url)$)/;
const PYTHON_KERNEL = /python|ipykernel|conda|^py\d/i;

/** A plain Python kernel that has loaded sparkmagic's magics. */
export const ipython: IDialect = {
  id: 'ipython',
  name: 'IPython with sparkmagic',
  magic: MAGIC,
  writable: true,
  restart: 'next-session',
  example: { kernel: 'python3', cells: ['%load_ext sparkmagic.magics'] },
  cumulative: false,
  keys: [...LIVY_KEYS.keys()],
  prerequisite: LOADS_MAGICS,
  addsSessions: true,
  recognises({ kernel, kernelCommand = [], cells }) {
    // A profile can load the magics, but other kernels have a `%%spark` too.
    const isPython = [kernel ?? '', ...kernelCommand].some(word =>
      PYTHON_KERNEL.test(word)
    );
    return cells.some(
      ({ type, source }) =>
        type === 'code' &&
        source.includes('%') &&
        (LOADS_MAGICS.test(source) ||
          source.startsWith(MAGIC) ||
          (isPython && USES_MAGICS.test(source)))
    );
  },
  configures: source => findMagicLine(source) !== null,
  startsSession: source => source.includes('%') && ADDS_SESSION.test(source),
  read: (source, limits) =>
    readJsonCell(source, limits, {
      magic: MAGIC,
      force: 'refused',
      allowsBefore,
      ignoresOptions: words => words.every(word => IGNORED_WORD.test(word)),
      readBody: readRequest,
      draft: draftRequest
    }),
  create: spec => createCell(MAGIC, spec),
  language({ cells }) {
    const added = cells
      .map(({ source }) => SESSION_LANGUAGE.exec(source)?.[1]?.toLowerCase())
      .findLast(Boolean);
    return added === 'scala' || added === 'r' ? added : 'python';
  },
  sparkCell: code => (code.startsWith('%') ? code : `%%spark\n${code}`)
};

/** IPython drops blank lines, and the indentation that all lines share. */
function allowsBefore(before: string, source: string): boolean {
  const indentation = before.slice(before.lastIndexOf('\n') + 1);
  return (
    /^[ \t\r\n]*$/.test(before) &&
    source
      .split('\n')
      .every(line => line.startsWith(indentation) || !line.trim())
  );
}
