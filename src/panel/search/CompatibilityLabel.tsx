import React from 'react';
import { describeBuiltFor } from '../../core/messages';
import type { ICoordinate } from '../../core/model';
import { builtFor, judge, type IClusterVersions } from '../../core/platform';
import { useServices } from '../common/context';

interface ICompatibilityLabelProps {
  readonly coordinate: ICoordinate;
  readonly cluster: IClusterVersions;
}

/** Says that a build is compatible, or else what it was built for. */
export function CompatibilityLabel(
  props: ICompatibilityLabelProps
): React.ReactElement | null {
  const { coordinate, cluster } = props;
  const { trans } = useServices();
  const compatibility = judge(coordinate, cluster);
  const built = builtFor(coordinate);
  const target = describeBuiltFor(built, trans);
  const label = (mark: string, text: string): React.ReactElement => (
    <span className="jp-SparkDeps-fit" data-fit={mark} title={target}>
      {text}
    </span>
  );

  if (compatibility.status === 'misfit') {
    const atFault = describeBuiltFor(
      Object.fromEntries(
        compatibility.incompatibilities.map(m => [
          m.dimension,
          built[m.dimension]
        ])
      ),
      trans
    );
    return compatibility.incompatibilities[0].certainty === 'certain'
      ? label('certain', trans.__('Needs %1', atFault))
      : label('likely', trans.__('Built for %1', atFault));
  }
  const isClusterKnown = Boolean(cluster.spark ?? cluster.scala);
  if (compatibility.status === 'fits' && isClusterKnown) {
    return label('fits', trans.__('Compatible'));
  }
  return target ? label('unknown', trans.__('For %1', target)) : null;
}
