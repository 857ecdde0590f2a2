import React, { useEffect, useId, useState } from 'react';
import { UNKNOWN_CLUSTER, type IClusterProfile } from '../core/platform';
import { environmentRequest } from '../lab/python/requests';
import { searchRequest } from '../lab/search/requests';
import type { IAddingProps } from './common/adding';
import { useServices, useStore } from './common/context';
import { PythonSection } from './python';
import { RecipesSection } from './recipes';
import { SearchSection } from './search';
import { StorageSection } from './storage';

type AddSectionProps = Pick<
  IAddingProps,
  'spec' | 'mode' | 'onAdd' | 'notebook'
> & {
  cluster: IClusterProfile | undefined;
};

/** The ways to find something to add. A tab keeps its state once it was opened. */
export function AddSection({
  cluster,
  ...props
}: AddSectionProps): React.ReactElement {
  const { trans } = useServices();
  const id = useId();
  const tabs = [
    { title: trans.__('Maven'), View: SearchSection },
    { title: trans.__('Storage'), View: StorageSection },
    { title: trans.__('Python'), View: PythonSection },
    { title: trans.__('Recipes'), View: RecipesSection }
  ];
  const [active, setActive] = useState(0);
  const [opened, setOpened] = useState([0]);

  function select(index: number): void {
    setActive(index);
    setOpened(indices => [...new Set([...indices, index])]);
    document.getElementById(`${id}-tab-${index}`)?.focus();
  }

  // While rendering, since a hidden box can't take the focus.
  const searchTab = tabs.findIndex(({ View }) => View === SearchSection);
  if (useStore(searchRequest) !== null && active !== searchTab) {
    setActive(searchTab);
  }

  const wanted = useStore(environmentRequest)
    ? tabs.findIndex(({ View }) => View === PythonSection)
    : null;
  useEffect(() => {
    if (wanted !== null) {
      setActive(wanted);
      setOpened(indices => [...new Set([...indices, wanted])]);
    }
  }, [wanted]);

  function onKeyDown({ key }: React.KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[key];
    if (step) {
      select((active + step) % tabs.length);
    }
  }

  return (
    <section className="jp-SparkDeps-section">
      <div className="jp-SparkDeps-heading">
        <h3>{trans.__('Add')}</h3>
        <div
          role="tablist"
          aria-label={trans.__('Where to search')}
          onKeyDown={onKeyDown}
        >
          {tabs.map(({ title }, index) => (
            <button
              key={title}
              type="button"
              role="tab"
              className="jp-SparkDeps-tab"
              id={`${id}-tab-${index}`}
              aria-controls={`${id}-view-${index}`}
              aria-selected={index === active}
              tabIndex={index === active ? 0 : -1}
              onClick={() => select(index)}
            >
              {title}
            </button>
          ))}
        </div>
      </div>
      {tabs.map(({ title, View }, index) => (
        <div
          key={title}
          role="tabpanel"
          id={`${id}-view-${index}`}
          aria-labelledby={`${id}-tab-${index}`}
          hidden={index !== active}
        >
          {opened.includes(index) && (
            <View {...props} cluster={cluster ?? UNKNOWN_CLUSTER} />
          )}
        </div>
      ))}
    </section>
  );
}
