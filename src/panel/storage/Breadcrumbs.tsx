import { homeIcon } from '@jupyterlab/ui-components';
import React from 'react';
import { useServices } from '../common/context';

/** The path from the storage location to a folder, whose path ends in a slash. */
export function Breadcrumbs(props: {
  path: string;
  onOpen: (path: string) => void;
}): React.ReactElement {
  const { trans } = useServices();
  const names = props.path.split('/').slice(0, -1);
  const pathAt = (depth: number): string =>
    names
      .slice(0, depth)
      .map(name => `${name}/`)
      .join('');
  return (
    <nav
      className="jp-SparkDeps-storageCrumbs jp-SparkDeps-grow"
      aria-label={trans.__('Storage folder')}
    >
      {['', ...names].map((name, depth) => (
        <button
          key={depth}
          type="button"
          aria-label={
            depth === 0 ? trans.__('Top of the storage location') : undefined
          }
          aria-current={depth === names.length ? 'location' : undefined}
          onClick={() => props.onOpen(pathAt(depth))}
        >
          {depth === 0 ? <homeIcon.react tag="span" aria-hidden /> : name}
        </button>
      ))}
    </nav>
  );
}
