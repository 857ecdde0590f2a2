import React, { useState } from 'react';
import type { IKnownCluster } from '../../core/platform';
import { ShowMore, useShown } from '../common/ShowMore';
import { useServices } from '../common/context';

/** Searches the jars that the cluster ships. */
export function BuiltInJarSearch({
  cluster
}: {
  cluster: IKnownCluster | null;
}): React.ReactElement {
  const { trans } = useServices();
  const [text, setText] = useState('');
  const jars = cluster?.profile.jars ?? [];
  const words = text.toLowerCase().split(/\s+/);
  const matching = jars.filter(jar =>
    words.every(word => jar.toLowerCase().includes(word))
  );
  const shown = useShown(matching);
  if (jars.length === 0) {
    return (
      <p className="jp-SparkDeps-hint">
        {trans.__('They are unknown until a session has run on this cluster.')}
      </p>
    );
  }
  return (
    <>
      <input
        className="jp-SparkDeps-input"
        aria-label={trans.__('Search built-in jars')}
        placeholder={trans.__('Search built-in jars')}
        value={text}
        onChange={event => setText(event.target.value)}
      />
      <p className="jp-SparkDeps-hint" role="status">
        {trans.__('%1 of %2.', matching.length, jars.length)}{' '}
        {cluster?.source === 'preset' &&
          trans.__('A preset lists only the jars that often clash.')}
      </p>
      {matching.length > 0 && (
        <ul
          className="jp-SparkDeps-findings"
          aria-label={trans.__('Built-in jars')}
        >
          {shown.items.map(jar => (
            <li key={jar}>{jar}</li>
          ))}
        </ul>
      )}
      <ShowMore shown={shown} />
    </>
  );
}
