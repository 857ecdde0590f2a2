import { profileFromJars } from '../jars';
import { parseProfile } from '../parse';
import { PRESETS } from '../presets';

const fromJars = (...jars: string[]) =>
  profileFromJars({ id: 'a', name: 'A', jars });

describe('profileFromJars', () => {
  it.each([
    ['Apache', '3.5.5', '3.3.4', 'hadoop-client-api'],
    ['HDInsight', '3.5.5.5.1.8.29', '3.3.4.5.1.8.29', 'hadoop-common'],
    ['EMR', '3.5.5-amzn-1', '3.3.4-amzn-2', 'hadoop-client-api'],
    ['Cloudera', '3.5.5-cdh6.1.1', '3.3.4-cdh6.1.1', 'hadoop-common']
  ])('reads the versions as %s writes them', (_, spark, hadoop, hadoopJar) => {
    expect(
      fromJars(
        `/opt/jars/spark-core_2.12-${spark}.jar`,
        'scala-library-2.12.18.jar',
        `${hadoopJar}-${hadoop}.jar`,
        'hadoop-shaded-guava-1.1.1.jar'
      )
    ).toMatchObject({ spark: '3.5.5', scala: '2.12.18', hadoop: '3.3.4' });
  });

  it('takes Scala from the suffix, and leaves the rest unknown', () => {
    expect(
      fromJars('spark-sql_2.13-4.0.0-preview2.jar', 'connect-repl')
    ).toEqual({
      version: 1,
      id: 'a',
      name: 'A',
      spark: '4.0.0',
      scala: '2.13',
      jars: ['spark-sql_2.13-4.0.0-preview2.jar']
    });
  });

  it('does not choose between two versions', () => {
    expect(
      fromJars('hadoop-common-2.7.3.jar', 'hadoop-client-api-3.3.4.jar').hadoop
    ).toBeUndefined();
  });
});

describe('parseProfile', () => {
  it.each([
    [null, ''],
    [{ version: 2, id: 'a', name: 'A' }, 'version'],
    [{ version: 1, name: 'A' }, 'id'],
    [{ version: 1, id: 'a', name: 'A', spark: 3.5 }, 'spark'],
    [{ version: 1, id: 'a', name: 'A', scala: 'new' }, 'scala'],
    [{ version: 1, id: 'a', name: 'A', jars: ['a.jar', 1] }, 'jars.1']
  ])('names what is wrong in %j', (json, field) => {
    expect(parseProfile(json)).toEqual({ status: 'invalid', field });
  });
});

describe('PRESETS', () => {
  it('have distinct ids and names', () => {
    expect(new Set(PRESETS.map(({ id }) => id)).size).toBe(PRESETS.length);
    expect(new Set(PRESETS.map(({ name }) => name)).size).toBe(PRESETS.length);
  });

  it('can be stored and read again', () => {
    for (const profile of PRESETS) {
      expect(parseProfile(JSON.parse(JSON.stringify(profile)))).toEqual({
        status: 'valid',
        profile
      });
    }
  });

  it('list jars for their own Scala version', () => {
    const { jars } = PRESETS.find(({ id }) => id === 'spark-3.5-scala-2.13')!;
    expect(jars).toContain('jackson-module-scala_2.13-2.15.2.jar');
    expect(jars!.join()).not.toContain('_2.12');
  });
});
