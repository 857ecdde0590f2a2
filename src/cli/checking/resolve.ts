import { checkResolution } from '../../core/analysis';
import {
  dependencyTree,
  resolve,
  type IResolution,
  type ITreeRow
} from '../../core/maven';
import { wordOutcome } from '../../core/messages';
import {
  EMPTY_SPEC,
  english,
  EXCLUDES_SETTING,
  formatCoordinate
} from '../../core/model';
import { formatSize } from '../../core/platform';
import { loadConfig } from '../config';
import {
  findingLines,
  printJson,
  printLines,
  reportFinding,
  setExitStatus
} from '../report';
import { clusterFromOptions, type IClusterOptions } from './cluster';
import { showProgress } from './progress';
import { openRepositories, type IRepositoryOptions } from './repositories';

export interface IResolveCommandOptions
  extends IClusterOptions, IRepositoryOptions {
  readonly exclude?: string;
  readonly config?: string;
  readonly json?: boolean;
}

/** Deeper rows get no more indent, or a long chain would print its square. */
const MAX_INDENT = 40;

/** Prints the tree that Spark would fetch for a value of `spark.jars.packages`. */
export async function runResolve(
  packages: string,
  options: IResolveCommandOptions
): Promise<void> {
  const config = await loadConfig(options.config);
  const cluster = await clusterFromOptions(options, config);
  const { client, urls, added, known } = await openRepositories(
    options,
    config,
    cluster
  );
  const excludes = options.exclude ?? '';
  const resolution = await resolve(
    {
      packages,
      excludes,
      repositories: [...urls, ...added],
      spark: cluster.spark,
      java: cluster.java
    },
    client,
    {
      limits: config.limits,
      onProgress: ({ done, total }) => showProgress(`${done} of ${total} files`)
    }
  ).finally(() => {
    client.close();
    showProgress('');
  });

  const findings = checkResolution({
    spec: {
      ...EMPTY_SPEC,
      packages: packages.split(','),
      conf: { [EXCLUDES_SETTING]: excludes }
    },
    cluster,
    resolution,
    repositoriesKnown: known
  });
  if (options.json) {
    printJson({
      artifacts: resolution.artifacts.map(
        ({ group, artifact, version, classifier }) => ({
          group,
          artifact,
          version,
          classifier
        })
      ),
      findings: findings.map(reportFinding)
    });
  } else {
    printLines([...treeLines(resolution), ...findings.flatMap(findingLines)]);
  }
  setExitStatus(findings);
}

function treeLines(resolution: IResolution): string[] {
  const { artifacts } = resolution;
  const bytes = artifacts.reduce((sum, { size }) => sum + (size ?? 0), 0);
  const total = english._n(
    '%1 jar, %2',
    '%1 jars, %2',
    artifacts.length,
    formatSize(bytes)
  );
  return [...dependencyTree(resolution).map(treeLine), total];
}

function treeLine({ edge, depth, repeated, artifacts }: ITreeRow): string {
  const { outcome } = edge;
  const written = formatCoordinate(edge);
  const name = 'module' in outcome ? outcome.module : written;
  const notes = [
    name === written ? '' : `asked for as ${edge.version}`,
    wordOutcome(outcome, english) || (repeated ? 'shown elsewhere' : ''),
    ...artifacts.map(({ classifier, size }) =>
      [classifier, size === null ? '' : formatSize(size)].join(' ').trim()
    )
  ].filter(note => note !== '');
  const indent = '  '.repeat(Math.min(depth, MAX_INDENT));
  return `${indent}${name}${notes.length ? `  (${notes.join(', ')})` : ''}`;
}
