import { Button } from '@jupyterlab/ui-components';
import React, { useState } from 'react';
import { isAllowed } from '../../core/analysis';
import { resultKey, type IResult } from '../../core/discovery';
import {
  formatCoordinate,
  parseCoordinate,
  type ICoordinate,
  type ITrans
} from '../../core/model';
import {
  findShipped,
  judge,
  newestCompatible,
  type Shipped
} from '../../core/platform';
import type { IVersionList } from '../../lab/search';
import type { IAddingProps } from '../common/adding';
import { useServices } from '../common/context';
import { BuildLine } from './BuildLine';
import { usePolicy } from './DenialNote';

interface IResultRowProps {
  readonly result: IResult;
  /** The build that the user picked, else the result's own. */
  readonly coordinate: ICoordinate;
  readonly adding: IAddingProps;
  readonly listed: readonly IVersionList[];
  readonly onChange: (next: ICoordinate) => void;
}

function describeShipped(shipped: Shipped, trans: ITrans): string {
  if (shipped.by === 'spark') {
    return trans.__('Built into this Spark: there is no need to add it.');
  }
  return shipped.by === 'jar' && shipped.version
    ? trans.__('The cluster already ships version %1.', shipped.version)
    : trans.__('The cluster already ships this.');
}

/** Names a build as briefly as tells it from `beside`. */
function shortName(build: ICoordinate, beside: ICoordinate): string {
  return build.artifact === beside.artifact
    ? build.version
    : `${build.artifact} ${build.version}`;
}

function OtherBuild(props: {
  readonly initial: ICoordinate;
  readonly adding: IAddingProps;
}): React.ReactElement {
  const [coordinate, setCoordinate] = useState(props.initial);
  return (
    <li>
      <BuildLine
        coordinate={coordinate}
        adding={props.adding}
        onChange={setCoordinate}
      />
    </li>
  );
}

/** One library, set to one build, with its other builds folded away. */
export function ResultRow(props: IResultRowProps): React.ReactElement {
  const { result, coordinate, adding, listed, onChange } = props;
  const { library, others, classifier } = result;
  const { cluster, spec } = adding;
  const { trans } = useServices();
  const policy = usePolicy();
  const [unfolded, setUnfolded] = useState(false);

  const shipped = findShipped(coordinate, cluster);
  const better =
    (judge(coordinate, cluster).status === 'misfit' ||
      !isAllowed(coordinate, policy)) &&
    newestCompatible(coordinate, cluster, [], build =>
      isAllowed(build, policy)
    );
  const present = spec.packages
    .flatMap(item => parseCoordinate(item) ?? [])
    .find(other => resultKey(other) === resultKey(coordinate));
  const notes = [
    shipped && describeShipped(shipped, trans),
    present &&
      formatCoordinate(present) !== formatCoordinate(coordinate) &&
      trans.__('This notebook has %1.', shortName(present, coordinate)),
    classifier &&
      trans.__(
        'Spark takes no classifier, so this adds the main jar. For the "%1" jar, add its URL.',
        classifier
      )
  ].flatMap(note => note || []);

  return (
    <li className="jp-SparkDeps-result">
      <BuildLine
        coordinate={coordinate}
        adding={adding}
        listed={listed}
        onChange={onChange}
      />
      {library && (
        <p className="jp-SparkDeps-hint">
          {trans.__('%1: %2', library.name, library.description)}
        </p>
      )}
      {notes.map(note => (
        <p key={note} className="jp-SparkDeps-note">
          {note}
        </p>
      ))}
      {better && (
        <Button
          minimal
          className="jp-SparkDeps-searchLink"
          onClick={() => onChange(better)}
        >
          {trans.__(
            'Switch to %1, which is compatible',
            shortName(better, coordinate)
          )}
        </Button>
      )}
      {others.length > 0 && (
        <details onToggle={event => setUnfolded(event.currentTarget.open)}>
          <summary>
            {trans._n('%1 other build', '%1 other builds', others.length)}
          </summary>
          {unfolded && (
            <ul className="jp-SparkDeps-results">
              {others.map(build => (
                <OtherBuild
                  key={formatCoordinate(build)}
                  initial={build}
                  adding={adding}
                />
              ))}
            </ul>
          )}
        </details>
      )}
    </li>
  );
}
