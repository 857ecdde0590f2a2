import {
  formatCoordinate,
  type ICoordinate,
  type IEditFix
} from '../../../model';
import {
  bestFirst,
  inScope,
  judge,
  releasesOf,
  withUsualVersions,
  type IProvider
} from '../../../platform';
import type { IListedLibrary } from '../../checks/libraries';
import { editsToAdd } from '../../checks/settings/adding';
import type { FailureContext } from '../context';
import type { Offer } from '../problems';

/** The catalogue's builds of a provider, the best for the cluster first. */
export function buildsOf(
  provider: IProvider,
  context: FailureContext
): ICoordinate[] {
  return bestFirst(
    releasesOf(provider.library).filter(build => inScope(build, provider)),
    context.cluster
  );
}

/** A fix that adds a compatible build, with its settings, in place of `listed`. */
export function offerOf(
  provider: IProvider,
  context: FailureContext,
  listed?: IListedLibrary
): { offer: Offer; fixes: IEditFix[] } {
  const { spec, cluster } = context;
  const usual = withUsualVersions(cluster);
  const build = buildsOf(provider, context).find(each => {
    const verdict = judge(each, usual);
    return (
      verdict.status === 'fits' ||
      (verdict.status === 'unknown' && !verdict.open[0])
    );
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
