import React from 'react';
import { denialOfItem, type Policy } from '../../core/analysis';
import { wordDenial } from '../../core/messages';
import { useServices, useStore } from '../common/context';

export function usePolicy(): Policy {
  return useStore(useServices().config).policy;
}

/** The admin's reason, where the policy denies a coordinate or a URI. */
export function DenialNote(props: { item: string }): React.ReactElement | null {
  const { trans } = useServices();
  const reason = denialOfItem(props.item, usePolicy());
  return reason === null ? null : (
    <p className="jp-SparkDeps-note" data-tone="error">
      {wordDenial(reason, trans)}
    </p>
  );
}
