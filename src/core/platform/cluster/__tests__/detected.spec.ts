import { specFromRequest } from '../../../model';
import { chooseCluster } from '../choice';
import { profileFromSession } from '../detected';

const VERSIONS = [
  ['spark', '3.3.1.5.1.6.7'],
  ['scala', '2.12.15'],
  ['java', '1.8'],
  ['hadoop', '3.3.4.5.1.6.7']
];

const detect = (facts: string[][], request = {}, previous?) =>
  profileFromSession({
    facts: [...VERSIONS, ...facts],
    session: specFromRequest(request),
    endpoint: 'https://demo.azurehdinsight.net/livy',
    startedAt: Date.UTC(2026, 0, 2),
    previous
  });

describe('profileFromSession', () => {
  it('reads a vendor’s versions', () => {
    expect(detect([])).toMatchObject({
      platform: 'hdinsight',
      spark: '3.3.1',
      java: 8,
      hadoop: '3.3.4',
      detectedAt: '2026-01-02T00:00:00.000Z'
    });
  });

  it('leaves out the session’s own jars', () => {
    const profile = detect(
      [
        ...[
          '/libs/guava-14.0.1.jar',
          '/app/g_a-1.jar',
          '/mine/extra.jar',
          '/conf/'
        ].map(path => ['classPath', path]),
        ['conf', 'spark.yarn.secondary.jars g_a-1.jar']
      ],
      { conf: { 'spark.driver.extraClassPath': '/mine/*' } }
    );
    expect(profile?.jars).toEqual(['guava-14.0.1.jar']);
  });

  it('takes the defaults from the file where the driver can read it', () => {
    const facts = [
      ['defaultsFile', ''],
      ['default', 'spark.jars.packages=g:admin:1'],
      ['conf', 'spark.jars.packages g:mine:1']
    ];
    expect(detect(facts)?.defaults).toEqual({
      'spark.jars.packages': 'g:admin:1'
    });
  });

  it('else keeps what it knew of the settings that the session set itself', () => {
    const facts = [
      ['conf', 'spark.jars.packages g:mine:1'],
      ['conf', 'spark.jars /livy-api.jar'],
      ['conf', 'spark.serializer Kryo']
    ];
    const previous = { defaults: { 'spark.jars.packages': 'g:admin:1' } };
    expect(
      detect(facts, { conf: { 'spark.jars.packages': 'g:mine:1' } }, previous)
        ?.defaults
    ).toEqual({
      'spark.jars.packages': 'g:admin:1',
      'spark.serializer': 'Kryo'
    });
  });
});

describe('chooseCluster', () => {
  const known = (...sources: string[]) =>
    sources.map(source => ({ source, profile: { id: source } })) as any;
  const nothing = { chosen: undefined, admins: null, lastChosen: undefined };

  it.each([
    [['admin', 'preset'], {}, undefined],
    [['admin', 'preset'], { admins: 'preset' }, 'preset'],
    [['session', 'admin'], { admins: 'admin' }, 'session'],
    [['session', 'preset'], { chosen: 'preset' }, 'preset'],
    [['spark-home', 'preset'], { lastChosen: 'preset' }, 'spark-home'],
    [['session'], { chosen: '' }, undefined]
  ])('among %j with %j takes %s', (sources, ids, expected) => {
    expect(
      chooseCluster(known(...sources), { ...nothing, ...ids })?.source
    ).toBe(expected);
  });
});
