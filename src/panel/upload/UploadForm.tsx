import React from 'react';
import { loadableNames, type CopySource } from '../../core/exchange';
import { ENVIRONMENT_ARCHIVE } from '../../core/notebook';
import { baseName, formatSize } from '../../core/platform';
import type { Store } from '../../lab/store';
import { useServices, useStore } from '../common/context';
import { Choice } from '../common/fields';
import { Destination, type IDestination } from './Destination';

/** A file or folder of the file browser. */
export interface IUploadItem {
  readonly source: Exclude<CopySource, { from: 'repository' }>;
  readonly size: number | null;
}

export interface IUploadChoices {
  readonly items: readonly IUploadItem[];
  readonly destination: IDestination;
  readonly adds: boolean;
}

/** The name that each item gets in storage. */
export function storedNames(items: readonly IUploadItem[]): string[] {
  return loadableNames(items.map(ownName));
}

function ownName({ source }: IUploadItem): string {
  const name = baseName(source.path);
  return source.from === 'folder' ? `${name}.zip` : name;
}

export function UploadForm(props: {
  choices: Store<IUploadChoices>;
  /** The name of the notebook that the files can be added to. */
  notebook: string | undefined;
}): React.ReactElement {
  const { trans } = useServices();
  const choices = useStore(props.choices);
  const { items, adds } = choices;
  const names = storedNames(items);
  const change = (changed: Partial<IUploadChoices>): void =>
    props.choices.set({ ...choices, ...changed });

  return (
    <div className="jp-SparkDeps-form jp-SparkDeps-upload">
      {items.map((item, index) => (
        <Item
          key={item.source.path}
          item={item}
          storedName={names[index] ?? ''}
          onChange={changed =>
            change({
              items: items.map((it, at) => (at === index ? changed : it))
            })
          }
        />
      ))}
      <Destination
        value={choices.destination}
        onChange={destination => change({ destination })}
      />
      {props.notebook && (
        <label className="jp-SparkDeps-row">
          <input
            type="checkbox"
            checked={adds}
            onChange={event => change({ adds: event.target.checked })}
          />
          {names.every(name => ENVIRONMENT_ARCHIVE.test(name))
            ? trans.__(
                'Then set it up as the environment of %1',
                props.notebook
              )
            : trans.__('Add to %1', props.notebook)}
        </label>
      )}
    </div>
  );
}

function Item(props: {
  item: IUploadItem;
  storedName: string;
  onChange: (item: IUploadItem) => void;
}): React.ReactElement {
  const { trans } = useServices();
  const { item, storedName } = props;
  const { source, size } = item;
  if (source.from === 'file') {
    return (
      <p>
        {storedName === ownName(item)
          ? storedName
          : trans.__('%1, stored as %2', ownName(item), storedName)}{' '}
        <span className="jp-SparkDeps-hint">
          {size !== null && formatSize(size)}
        </span>
      </p>
    );
  }
  const name = baseName(source.path);
  return (
    <Choice
      label={trans.__('%1 holds', storedName)}
      value={source.keepsName ? 'folder' : 'contents'}
      options={[
        ['folder', trans.__('The folder, for “import %1”', name)],
        ['contents', trans.__('The modules and packages in it')]
      ]}
      onChange={value =>
        props.onChange({
          size,
          source: { ...source, keepsName: value === 'folder' }
        })
      }
    />
  );
}
