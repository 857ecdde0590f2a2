import { DEFAULT_LIMITS } from '../../../model';
import { glue } from '../../dialects/glue';
import { ipython } from '../../dialects/ipython';
import { sparkmagic } from '../../dialects/sparkmagic';
import { restartBy } from '../restarts';

const FORCE = '%%configure -f\n{"driverCores": 1}';
const forced = {
  type: 'forced',
  spec: expect.objectContaining({ session: { driverCores: 1 } })
};
const called = (line: string) =>
  `%%local\nget_ipython().run_cell_magic("configure", "${line}", body)`;

test.each([
  ['-f', FORCE, sparkmagic, forced],
  ['-f on a kernel of another name', FORCE, null, forced],
  ['-f on Glue', FORCE, glue, null],
  ['-f in plain IPython', '%%spark config -f\n{}', ipython, null],
  ['no -f', '%%configure\n{}', sparkmagic, null],
  ['a call with -f', called('-f'), sparkmagic, { type: 'forced', spec: null }],
  ['a call without', called(''), sparkmagic, null],
  [
    'other notebooks',
    '%run ../set up.ipynb\n%run -i "b.ipy"',
    sparkmagic,
    { type: 'delegated', paths: ['../set up.ipynb', 'b.ipy'] }
  ],
  ['a script', '%run tool.py', sparkmagic, null],
  ['%run outside sparkmagic', '%run a.ipynb', null, null]
])('%s', (_, source, dialect, expected) => {
  expect(restartBy(source, dialect, DEFAULT_LIMITS)).toEqual(expected);
});
