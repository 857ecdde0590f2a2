import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { specFromRequest } from '../../../model';
import { readNotebook } from '../reading';
import { BODY, REPAIRABLE, UNCLEAR, WORKS } from './cases';
import { fixed, notebookOf } from './helpers';

const PYTHON = join(__dirname, '../../../../../.venv/bin/python');

/** What keeps the kernel itself, rather than Livy or Spark, from a cell. */
const KERNEL_REFUSES =
  /magic|option|force-refused|json-slip|unreadable|no-settings/;

const SOURCES = [...WORKS, ...REPAIRABLE, ...UNCLEAR].map(
  ([, source]) => source
);
const KERNELS = [
  {
    kernel: 'pysparkkernel',
    module: 'sparkmagic.kernels.pysparkkernel.pysparkkernel',
    before: [],
    sources: [...SOURCES, `%%configure -f\n${BODY},`, '%%configure -f\n[]']
  },
  {
    kernel: 'python3',
    module: 'ipykernel_launcher',
    before: ['%load_ext sparkmagic.magics'],
    // Both kernels give the JSON to the same parser, so only the heads differ.
    sources: [
      `%%configure\n${BODY}`,
      `%%configure -s a\n${BODY}`,
      ...SOURCES.filter(source => !source.startsWith('%%configure\n'))
    ].map(source => source.replace('%%configure', '%%spark config'))
  }
];

describe.each(KERNELS)(
  'the real $kernel',
  ({ kernel, module, before, sources }) => {
    const cells = sources.flatMap(source => {
      const typed = notebookOf([...before, source], kernel);
      const isRepairable = readNotebook(typed).state === 'repairable';
      return (isRepairable ? [typed, fixed(typed)] : [typed]).flatMap(
        notebook => {
          const reading = readNotebook(notebook);
          return reading.cell === null
            ? []
            : { source: notebook.cells[reading.cell].source, reading };
        }
      );
    });
    let outcomes: {
      stored: object | null;
      starts: boolean;
      restarts: boolean;
    }[];

    beforeAll(() => {
      const input = JSON.stringify(cells.map(({ source }) => source));
      const script = join(__dirname, 'run_in_kernel.py');
      outcomes = JSON.parse(
        execFileSync(PYTHON, [script, module], {
          input,
          encoding: 'utf8',
          stdio: 'pipe'
        })
      );
    });

    it('stores what we read from every working and every repaired cell', () => {
      const working = cells.flatMap(({ source, reading }, index) =>
        reading.state === 'works'
          ? { source, spec: reading.spec, ...outcomes[index] }
          : []
      );
      expect(working.length).toBeGreaterThan(sources.length / 2);
      for (const { source, spec, stored } of working) {
        expect([source, stored && specFromRequest(stored)]).toEqual([
          source,
          { ...spec, force: false }
        ]);
      }
    });

    it('refuses, starts and restarts exactly where we say so', () => {
      const predicted = cells.map(
        ({ source, reading: { findings, configurationCells } }) => ({
          source,
          refuses: findings.some(({ problem }) =>
            KERNEL_REFUSES.test(problem.type)
          ),
          restarts: configurationCells[0].force,
          starts: findings.some(
            ({ problem }) => 'startsSession' in problem && problem.startsSession
          )
        })
      );
      expect(predicted).toEqual(
        outcomes.map(({ stored, starts, restarts }, index) => ({
          source: cells[index].source,
          refuses: stored === null,
          restarts,
          starts
        }))
      );
    });
  }
);
