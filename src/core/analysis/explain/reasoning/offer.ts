import type { IEditFix } from '../../../model/findings/finding';
import {
  formatCoordinate,
  type ICoordinate
} from '../../../model/spec/coordinate';
import { CATALOGUE } from '../../../platform/catalogue';
import { inScope, releasesOf } from '../../../platform/catalogue/lookup';
import { bestFirst } from '../../../platform/compatibility/choose';
import { judge } from '../../../platform/compatibility/judge';
import { withUsualVersions } from '../../../platform/compatibility/spark-builds';
import type { IListedLibrary } from '../../checks/libraries';
import { editsToAdd } from '../../checks/settings/adding';
import type { FailureContext } from '../context';
import type { IProvider } from '../knowledge/providers/provider';
import type { Offer } from '../problems';

/** The catalogue's builds of a provider, the best for the cluster first. */
export function buildsOf(
  provider: IProvider,
  context: FailureContext
): ICoordinate[] {
  const library = CATALOGUE.find(({ name }) => name === provider.library);
  const builds = library ? releasesOf(library) : [];
  return bestFirst(
    builds.filter(build => inScope(build, provider)),
    context.cluster
  );
}

/** A fix that adds a build that fits, with its settings, in place of `listed`. */
export function offerOf(
  provider: IProvider,
  context: FailureContext,
  listed?: IListedLibrary
): { offer: Offer; fixes: IEditFix[] } {
  const { spec, cluster } = context;
  const usual = withUsualVersions(cluster);
  const build = buildsOf(provider, context).find(each => {
    const fit = judge(each, usual);
    return fit.status === 'fits' || (fit.status === 'unknown' && !fit.open[0]);
  });
  if (!build) {
    return {
      offer: cluster.spark ? 'none-fits' : 'cluster-unknown',
      fixes: []
    };
  }
  const item = formatCoordinate(build);
  const { edits } = editsToAdd(spec, cluster, item);
  return {
    offer: 'offered',
    fixes: [
      listed
        ? swapForPackage(listed, item)
        : { type: 'edit', purpose: 'add-package', edits }
    ]
  };
}

function swapForPackage(
  { list, item }: Pick<IListedLibrary, 'list' | 'item'>,
  coordinate: string
): IEditFix {
  return {
    type: 'edit',
    purpose: 'use-package',
    edits: [
      { type: 'remove', list, item },
      { type: 'add', list: 'packages', item: coordinate }
    ]
  };
}

/** A bare jar's own coordinate, where its name tells it all. */
export function asPackage(jar: IListedLibrary): IEditFix[] {
  const { group, version } = jar.coordinate;
  return jar.list === 'jars' && group && version
    ? [swapForPackage(jar, formatCoordinate(jar.coordinate))]
    : [];
}
