import { HTMLSelect } from '@jupyterlab/ui-components';
import React, { useEffect, useMemo, useState } from 'react';
import { versionChoices, type IChoiceGroup } from '../../core/discovery';
import { describeBuiltFor } from '../../core/messages';
import {
  formatCoordinate,
  formatModule,
  type ICoordinate
} from '../../core/model';
import type { IClusterVersions } from '../../core/platform';
import { publishedVersions } from '../../lab/search';
import type { IVersionList } from '../../lab/search';
import { useServices } from '../common/context';
import { usePolicy } from './DenialNote';
import '../../../style/search.css';

/** Options are slow to lay out, so a row that one keystroke shows gets none. */
const FILL_DELAY_MS = 300;

export interface IVersionPickerProps {
  readonly coordinate: ICoordinate;
  readonly cluster: IClusterVersions;
  readonly disabled?: boolean;
  /** Lists that are at hand. Any other is asked for when the picker gets focus. */
  readonly listed?: readonly IVersionList[];
  /** The artifact changes too where the compatible build has another name. */
  readonly onChange: (next: ICoordinate) => void;
}

/** The repositories' versions of a module, asked for only when wanted. */
function useVersionList(
  coordinate: ICoordinate
): [IVersionList | 'loading' | undefined, () => void] {
  const services = useServices();
  const [lists, setLists] = useState<Record<string, IVersionList | 'loading'>>(
    {}
  );
  const key = formatModule(coordinate);
  const load = (): void => {
    setLists(old => ({ [key]: 'loading', ...old }));
    void publishedVersions(services, coordinate).then(list =>
      setLists(old => ({ ...old, [key]: list }))
    );
  };
  return [lists[key], load];
}

/** Whether a key has stayed the same for a moment. */
function useLingering(key: string): boolean {
  const [lingering, setLingering] = useState<string>();
  useEffect(() => {
    const timer = window.setTimeout(() => setLingering(key), FILL_DELAY_MS);
    return () => window.clearTimeout(timer);
  }, [key]);
  return lingering === key;
}

/** A module's versions, those compatible with the cluster first. */
export function VersionPicker(props: IVersionPickerProps): React.ReactElement {
  const { coordinate, cluster, disabled, listed, onChange } = props;
  const { trans } = useServices();
  const policy = usePolicy();
  const [list, load] = useVersionList(coordinate);
  const item = formatCoordinate(coordinate);
  const isFilled = useLingering(item) || list !== undefined;
  const groups = useMemo(() => {
    const published = typeof list === 'object' ? [list] : (listed ?? []);
    return isFilled
      ? versionChoices(coordinate, cluster, published, policy)
      : [];
  }, [isFilled, coordinate, cluster, list, listed, policy]);

  const isRenamed = (choice: ICoordinate): boolean =>
    formatModule(choice) !== formatModule(coordinate);
  const valueOf = (choice: ICoordinate): string =>
    isRenamed(choice) ? formatCoordinate(choice) : choice.version;
  const titleOf = ({ builtFor, denial }: IChoiceGroup): string => {
    if (denial) {
      return trans.__('Not allowed: %1', denial);
    }
    return builtFor
      ? describeBuiltFor(builtFor, trans) || trans.__('Versions')
      : trans.__('Compatible');
  };

  return (
    <HTMLSelect
      className="jp-SparkDeps-versionPicker"
      aria-label={trans.__('Version of %1', coordinate.artifact)}
      title={coordinate.version}
      value={coordinate.version}
      disabled={disabled}
      onFocus={load}
      onChange={({ target }) => {
        const next = groups
          .flatMap(group => group.choices)
          .find(choice => valueOf(choice) === target.value);
        if (next) {
          onChange(next);
        }
      }}
    >
      {!isFilled && <option>{coordinate.version}</option>}
      {groups.map(group => (
        <optgroup
          key={JSON.stringify(group.denial ?? group.builtFor)}
          label={titleOf(group)}
          disabled={Boolean(group.denial)}
        >
          {group.choices.map(choice => (
            <option key={valueOf(choice)} value={valueOf(choice)}>
              {isRenamed(choice)
                ? `${choice.version} (${choice.artifact})`
                : choice.version}
            </option>
          ))}
        </optgroup>
      ))}
      {list === 'loading' && (
        <option disabled>{trans.__('Loading more versions…')}</option>
      )}
      {typeof list === 'object' && list.status === 'failed' && (
        <option disabled>{trans.__('The repositories did not answer')}</option>
      )}
    </HTMLSelect>
  );
}
