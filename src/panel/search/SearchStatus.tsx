import { Button } from '@jupyterlab/ui-components';
import React from 'react';
import type { Query } from '../../core/discovery';
import type { FailureReason } from '../../core/maven';
import { formatModule, type ITrans } from '../../core/model';
import type { IDeadHost } from '../../lab/search/hosts';
import type { IRemoteState } from '../../lab/search/remote';
import type { IVersionList } from '../../lab/search/versions';
import { useServices } from '../common/context';

interface ISearchStatusProps {
  readonly query: Query;
  readonly remote: IRemoteState;
  readonly count: number;
  readonly onStop: () => void;
}

function describeReason(reason: FailureReason, trans: ITrans): string {
  switch (reason) {
    case 'timeout':
      return trans.__('did not answer in time');
    case 'throttled':
      return trans.__('asked for fewer requests');
    case 'denied':
    case 'not-allowed':
      return trans.__('refused the search');
    case 'bad-reply':
    case 'too-large':
      return trans.__('gave no usable answer');
    default:
      return trans.__('could not be reached');
  }
}

function describeDeadHost({ url, reason }: IDeadHost, trans: ITrans): string {
  return trans.__(
    'The search host %1 %2. It is skipped for five minutes.',
    new URL(url).host,
    describeReason(reason, trans)
  );
}

function describeUnlisted(list: IVersionList, trans: ITrans): string {
  return list.status === 'missing'
    ? trans.__(
        'No repository lists %1. To add it anyway, give its version.',
        formatModule(list)
      )
    : trans.__(
        'The versions of %1 could not be read. To add it anyway, give its version.',
        formatModule(list)
      );
}

function describeOutcome(props: ISearchStatusProps, trans: ITrans): string[] {
  const { query, remote, count } = props;
  const unlisted = remote.listed
    .filter(({ versions }) => versions.length === 0)
    .filter(() => count === 0 || query.type === 'items')
    .map(list => describeUnlisted(list, trans));
  if (count > 0 || unlisted.length > 0 || query.type === 'empty') {
    return unlisted;
  }
  return [
    remote.pages.length > 0
      ? trans.__('Nothing matches, in the catalogue or the repositories.')
      : trans.__(
          'Nothing in the catalogue matches, and no repository was searched.'
        ),
    trans.__('You can always add a full group:artifact:version, or a URI.')
  ];
}

/** What is still under way, what failed, and why a list is empty. */
export function SearchStatus(props: ISearchStatusProps): React.ReactElement {
  const { query, remote, count, onStop } = props;
  const { trans } = useServices();
  return (
    <div role="status" className="jp-SparkDeps-hint jp-SparkDeps-searchStatus">
      {query.type !== 'empty' && count > 0 && (
        <span className="jp-SparkDeps-searchCount">
          {trans._n('%1 result', '%1 results', count)}
        </span>
      )}
      {query.type === 'items' && query.droppedSecret && (
        <p>
          {trans.__(
            'A token or password was left out: it must not go into a notebook.'
          )}
        </p>
      )}
      {remote.deadHosts.map(host => (
        <p key={host.url} className="jp-SparkDeps-note" data-tone="warning">
          {describeDeadHost(host, trans)}
        </p>
      ))}
      {remote.busy ? (
        <p>
          {query.type === 'keywords'
            ? trans.__('Searching repositories…')
            : trans.__('Looking up versions…')}{' '}
          <Button minimal className="jp-SparkDeps-searchLink" onClick={onStop}>
            {trans.__('Stop')}
          </Button>
        </p>
      ) : (
        describeOutcome(props, trans).map(text => <p key={text}>{text}</p>)
      )}
    </div>
  );
}
