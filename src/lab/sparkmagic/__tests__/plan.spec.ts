import { specFromRequest } from '../../../core/model';
import {
  loadStateOf,
  otherFailure,
  valuesAtSecrets
} from '../../../core/notebook';
import { HIDDEN } from '../../../core/platform';
import { sparkmagicInIPython, sparkmagicKernel } from '../backend';
import { readFailure } from '../output';
import { reportSchema, stateFromReport } from '../report';

const spec = (conf = {}, rest = {}) => specFromRequest({ conf, ...rest });
const packages = (list: string) => spec({ 'spark.jars.packages': list });

function report(session?: object, rest = {}) {
  return reportSchema.parse({
    endpoint: 'http://livy.example.com',
    failure: null,
    pending: {},
    defaults: {},
    configured: {},
    startTimeoutSeconds: 60,
    session: session
      ? { id: 4, state: 'idle', request: {}, firstSeen: 1000, ...session }
      : null,
    ...rest
  });
}

describe('stateFromReport', () => {
  it.each([
    ['none', null],
    ['none', report()],
    ['stuck', report(undefined, { failure: 'boom' })],
    ['running', report({})],
    ['starting', report({ state: 'recovering' })],
    ['expired', report({ state: 'gone' })],
    ['expired', report({ state: 'dead' })],
    ['unknown', report({ state: null })]
  ])('gives %s', (status, given) => {
    expect(stateFromReport(given).status).toBe(status);
  });
});

describe('the plan', () => {
  const wanted = packages('g:a:1');
  const same = report({
    request: { conf: { 'spark.jars.packages': 'g:a:1' } }
  });
  const plan = (status, given, rest = {}, backend = sparkmagicKernel) =>
    backend.plan({
      state: { ...stateFromReport(given), status },
      spec: wanted,
      files: new Map(),
      changedSecrets: [],
      ...rest
    });

  it.each([
    ['none', report(), 'store'],
    ['running', report({}), 'restart'],
    ['running', same, 'nothing'],
    ['unknown', same, 'restart'],
    ['busy', null, 'restart'],
    ['busy', report(), 'restart'],
    ['starting', report(), 'restart'],
    ['expired', same, 'renew'],
    ['stuck', report(), 'recover'],
    ['no-kernel', null, 'impossible']
  ])('with status %s plans %#', (status, given, action) => {
    expect(plan(status, given).action).toBe(action);
  });

  describe('with no cell', () => {
    const undone = { conf: { 'spark.jars.packages': 'g:a:1' } };
    const removal = [{ type: 'removed', item: 'g:a:1' }];

    it.each([
      ['none', 'store', report(undefined, { pending: undone })],
      ['stuck', 'recover', report(undefined, { pending: undone })],
      ['running', 'restart', report({ request: undone }, { pending: undone })]
    ])(
      'takes what the kernel holds as a change when %s',
      (status, action, given) => {
        expect(plan(status, given, { spec: null })).toEqual({
          action,
          changes: removal
        });
      }
    );

    it('takes the config file’s settings as no change', () => {
      const held = { pending: undone, configured: undone };
      const nothing = { action: 'nothing', changes: [] };
      expect(plan('none', report(undefined, held), { spec: null })).toEqual(
        nothing
      );
      expect(
        plan('running', report({ request: undone }, held), { spec: null })
      ).toEqual(nothing);
    });
  });

  describe('with a hidden password', () => {
    const key = 'spark.db.password';
    const given = report({ request: { conf: { [key]: HIDDEN } } });
    const typed = spec({ [key]: 'typed' });

    it.each([
      [[], 'nothing', []],
      [[key], 'restart', [{ type: 'secret', subject: key }]],
      [null, 'restart', null]
    ])('goes by the kernel’s answer %j', (changedSecrets, action, changes) => {
      expect(plan('running', given, { spec: typed, changedSecrets })).toEqual({
        action,
        changes
      });
    });

    it('names a removed one once', () => {
      expect(
        plan('running', given, { spec: spec(), changedSecrets: [key] }).changes
      ).toEqual([{ type: 'unset', key }]);
    });

    it('needs a new answer only where an edit faces a secret', () => {
      const facing = (conf: object) =>
        valuesAtSecrets(given!.session!.request, spec(conf));
      expect(facing({ [key]: 'a', other: '1' })).toEqual(
        facing({ [key]: 'a' })
      );
      expect(facing({ [key]: 'b' })).not.toEqual(facing({ [key]: 'a' }));
    });
  });

  it('never restarts where the dialect has no -f', () => {
    expect(plan('running', report({}), {}, sparkmagicInIPython).action).toBe(
      'store'
    );
  });

  it.each([
    [4000, 'loaded'],
    [6000, 'rebuilt']
  ])(
    'takes a jar written at %i, in a session from 5000, as %s',
    (modified, expected) => {
      const uri = 'hdfs:///a.jar';
      const given = report({
        request: { jars: [uri] },
        cluster: [['started', '5000']]
      });
      const files = new Map([
        [uri, { status: 'found', files: [{ uri, size: 1, modified }] }]
      ]);
      const planned = plan('running', given, {
        spec: spec({ 'spark.jars': uri }),
        files
      });
      expect(loadStateOf(uri, stateFromReport(given), planned)).toBe(expected);
    }
  );
});

describe('readFailure', () => {
  it.each([
    [
      "Session 4 could not be ended, so no other was started. Invalid status code '403' from http://livy/sessions/4 with error payload: no",
      { type: 'not-ended', session: 4, reason: expect.stringContaining('403') }
    ],
    [
      'fatal error:\n\tSession 4 did not start up in 60 seconds..',
      { type: 'start-timed-out', seconds: 60 }
    ],
    [
      'Invalid status code \'400\' from http://livy/sessions with error payload: "no"',
      { type: 'livy-refused', reason: '"no"' }
    ],
    [
      'dead. See logs:\nstdout:\njava.io.FileNotFoundException: a.jar',
      { type: 'other', line: 'java.io.FileNotFoundException: a.jar' }
    ]
  ])('reads %j', (log, failure) => {
    expect(readFailure(log) ?? otherFailure(log)).toEqual(failure);
  });
});
