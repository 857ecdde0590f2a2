import { lookUpReleases } from '../../core/analysis/checks/releases';
import type { IFactSources } from '../../core/analysis/evaluate/sources';
import { findFixes } from '../../core/analysis/fixes/find-fixes';
import type { IJarContext } from '../../core/analysis/jars/context';
import { linkJars, trialFor } from '../../core/analysis/jars/linking';
import { scanJars } from '../../core/analysis/jars/scan';
import { resolve } from '../../core/maven/resolve/resolve';
import { describeLocalFiles } from './local-files';

/** The command fetches every fact in its own process. */
export function commandSources(
  context: IJarContext,
  guarded: readonly string[]
): IFactSources {
  const { client, limits, resolutions: cache } = context;
  return {
    client,
    guarded,
    describe: describeLocalFiles,
    resolve: request => resolve(request, client, { limits, cache }),
    lookUpReleases: ({ modules, cluster, repositories }) =>
      lookUpReleases(modules, cluster, { client, repositories, limits }),
    scanJars: ({ resolved }) => scanJars(resolved, context),
    linkJars: ({ resolved }) => linkJars(resolved, context),
    findFixes: ({ resolved, outcome }) =>
      findFixes(outcome, trialFor(resolved, context))
  };
}
