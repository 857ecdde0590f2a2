import React, { useId } from 'react';
import { formatCoordinate, type ICoordinate } from '../../core/model';
import type { IVersionList } from '../../lab/search';
import type { IAddingProps } from '../common/adding';
import { AddButton } from './AddButton';
import { CompatibilityLabel } from './CompatibilityLabel';
import { DenialNote } from './DenialNote';
import { VersionPicker } from './VersionPicker';

interface IBuildLineProps {
  readonly coordinate: ICoordinate;
  readonly adding: IAddingProps;
  readonly listed?: readonly IVersionList[];
  readonly onChange: (next: ICoordinate) => void;
}

/** One build: its name, its compatibility, its version, and the button that adds it. */
export function BuildLine(props: IBuildLineProps): React.ReactElement {
  const { coordinate, adding, listed, onChange } = props;
  const id = useId();
  const item = formatCoordinate(coordinate);
  return (
    <>
      <div className="jp-SparkDeps-build">
        <div className="jp-SparkDeps-buildName" id={id} title={item}>
          <strong>{coordinate.artifact}</strong>
          <div className="jp-SparkDeps-hint">
            <span>{coordinate.group}</span>{' '}
            <CompatibilityLabel
              coordinate={coordinate}
              cluster={adding.cluster}
            />
          </div>
        </div>
        <div className="jp-SparkDeps-buildActions">
          <VersionPicker
            coordinate={coordinate}
            cluster={adding.cluster}
            listed={listed}
            onChange={onChange}
          />
          <AddButton items={[item]} adding={adding} describedBy={id} />
        </div>
      </div>
      <DenialNote item={item} />
    </>
  );
}
