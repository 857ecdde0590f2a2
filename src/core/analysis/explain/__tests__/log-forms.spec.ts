import { explain } from '..';
import { readLog } from '../log';

const ERROR = 'java.lang.NoClassDefFoundError: scala/$less$colon$less';
const OWNER = 'org.apache.spark.sql.avro.AvroOptions';
const FRAME = `\tat ${OWNER}.<init>(AvroOptions.scala:50)`;
const CHATTER = Array.from(
  { length: 200 },
  (_, n) => `24/05/01 INFO Executor: Finished task ${n}`
);
const LINES = [...CHATTER, ERROR, FRAME];
const LIVY = { id: 0, from: 0, total: LINES.length, log: LINES };

const causesOf = (log: string) =>
  explain(log).map(({ kind, subject, problem }) => ({
    kind,
    subject,
    problem
  }));

it.each([
  ['Livy’s reply', JSON.stringify(LIVY)],
  ['Livy’s reply, indented', JSON.stringify(LIVY, null, 2)],
  ['Livy’s reply below a prompt', `$ curl livy/log\n${JSON.stringify(LIVY)}`],
  ['a line with other escapes', JSON.stringify(LIVY).replaceAll('/', '\\/')],
  ['a Python list', `['${LINES.join("', '")}']`],
  ['one long line', LINES.join(' ')],
  [
    'progress bars',
    `${'[Stage 0:>   (0 + 1) / 1]\r'.repeat(500)}${ERROR}\n${FRAME}`
  ],
  ['lines that end in CR', LINES.join('\r')],
  [
    'a container’s records',
    LINES.map(log => JSON.stringify({ log, stream: 'stderr' })).join('\n')
  ],
  [
    'Spark 4’s records',
    `${JSON.stringify({ level: 'INFO', msg: 'Starting' })}\n${JSON.stringify({
      level: 'ERROR',
      msg: 'Exception in task 0.0',
      exception: {
        class: 'java.lang.NoClassDefFoundError',
        msg: 'scala/$less$colon$less',
        stacktrace: [
          {
            class: OWNER,
            method: '<init>',
            file: 'AvroOptions.scala',
            line: 50
          }
        ]
      }
    })}`
  ]
])('%s gives the cause that the plain log gives', (_, log) => {
  const plain = causesOf(LINES.join('\n'));
  expect(plain[0].kind).toBe('scala-version');
  expect(causesOf(log)).toEqual(plain);
  expect(readLog(log).unread).toEqual([]);
});

it('takes no INFO of a Python list for the level of its error', () => {
  const printed = `{'id': 0, 'log': ['${LINES.join("', '")}']}`;
  expect(explain(printed)[0].severity).toBe('error');
});

describe('what was not read', () => {
  const errors = (name: (n: number) => unknown) =>
    Array.from(
      { length: 9000 },
      (_, n) => `java.io.IOException: block ${name(n)}`
    ).join('\n');

  it.each([
    [' \n', { part: 'empty' }],
    [
      JSON.stringify({ ...LIVY, total: 900 }),
      { part: 'other-pages', lines: 202, total: 900 }
    ],
    ['\n'.repeat(1_000_000) + ERROR, { part: 'start', limit: 1_000_000 }],
    [errors(n => n), { part: 'flood' }]
  ])('is told, case %#', (log, unread) => {
    expect(readLog(log, 1_000_000).unread).toEqual([unread]);
  });

  it('does not include repeats', () => {
    expect(readLog(errors(n => n % 150)).unread).toEqual([]);
  });
});
