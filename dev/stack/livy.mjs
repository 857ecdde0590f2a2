import { join } from 'node:path';
import { PYTHON, ROOT, pythonPackage, write } from './paths.mjs';
import { freePort, startProcess } from './processes.mjs';

/** The cluster's `spark-defaults.conf`: small, on loopback, quick to start. */
const DEFAULTS = {
  'spark.master': 'local[1]',
  'spark.driver.host': '127.0.0.1',
  'spark.ui.enabled': 'false',
  'spark.ui.showConsoleProgress': 'false',
  'spark.sql.shuffle.partitions': '1',
  'spark.databricks.delta.snapshotPartitions': '1',
  // An administrator's dependency setting, which a cell's own would replace.
  'spark.jars.excludes': 'commons-logging:commons-logging'
};

const QUICK_JVM = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData';

/**
 * Starts the Livy stand-in. Sessions may load files under `whitelist`. With a
 * `repository`, they take packages from there and nowhere else. `classPath` adds
 * to Spark's own jars.
 */
export async function startLivy(
  folder,
  { whitelist, repository, classPath = '' }
) {
  const sparkHome = pythonPackage('pyspark');
  const confFolder = join(folder, 'spark');
  const defaults = { ...DEFAULTS, 'spark.jars.ivy': join(folder, 'ivy') };
  if (repository) {
    const settings = join(confFolder, 'ivysettings.xml');
    write(settings, ivySettings(repository));
    defaults['spark.jars.ivySettings'] = settings;
  }

  /** Rewrites `spark-defaults.conf` for later sessions, with these on top. */
  function configure(settings = {}) {
    const lines = Object.entries({ ...defaults, ...settings }).map(
      ([key, value]) => `${key} ${value}\n`
    );
    write(join(confFolder, 'spark-defaults.conf'), lines.join(''));
  }
  configure();

  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const stop = await startProcess(
    [PYTHON, '-m', 'livy_stand_in', `--port=${port}`, '--whitelist', whitelist],
    {
      url,
      log: join(folder, 'livy.log'),
      env: {
        PYTHONPATH: join(ROOT, 'dev'),
        PYSPARK_PYTHON: PYTHON,
        PYSPARK_DRIVER_PYTHON: PYTHON,
        SPARK_HOME: sparkHome,
        SPARK_CONF_DIR: confFolder,
        SPARK_DIST_CLASSPATH: classPath,
        SPARK_LOCAL_IP: '127.0.0.1',
        SPARK_LAUNCHER_OPTS: QUICK_JVM,
        SPARK_SUBMIT_OPTS: QUICK_JVM
      }
    }
  );

  async function control(method, path, body) {
    const response = await fetch(`${url}/stand-in/${path}`, {
      method,
      body: JSON.stringify(body)
    });
    if (!response.ok) {
      throw new Error(`The Livy stand-in refused ${method} ${path}.`);
    }
    return response.json();
  }

  async function sessions() {
    const response = await fetch(`${url}/sessions`);
    return (await response.json()).sessions;
  }

  return {
    url,
    sparkHome,
    confFolder,
    configure,
    /** The sessions, each with its `id`, `state` and `kind`. */
    sessions,
    sessionIds: async () => (await sessions()).map(({ id }) => id),
    /** The body of every request that started a session, by the session's id. */
    requests: () => control('GET', 'requests'),
    /** Changes these fields of the scenario: see `livy_stand_in/scenario.py`. */
    simulate: scenario => control('PUT', 'scenario', scenario),
    /** Kills a session's driver, which leaves the session `dead`. */
    crashSession: id => control('POST', `crash/${id}`),
    /** Ends a session behind its kernel's back, as Livy's idle timeout does. */
    async deleteSession(id) {
      await fetch(`${url}/sessions/${id}`, { method: 'DELETE' });
    },
    /** Ends all sessions, counts ids from 0 again, and undoes every setting. */
    async reset() {
      await control('POST', 'reset');
      configure();
    },
    stop
  };
}

function ivySettings(repository) {
  return `<ivysettings>
  <settings defaultResolver="stack"/>
  <resolvers>
    <ibiblio name="stack" m2compatible="true" root="${repository}"/>
  </resolvers>
</ivysettings>`;
}
