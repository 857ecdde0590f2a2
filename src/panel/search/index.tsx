import { Button, searchIcon } from '@jupyterlab/ui-components';
import React, { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { IResult } from '../../core/discovery';
import { formatCoordinate, type ICoordinate } from '../../core/model';
import { searchRequest } from '../../lab/search/requests';
import type { IAddingProps } from '../common/adding';
import { useServices, useStore } from '../common/context';
import { AddButton, stillToAdd } from './AddButton';
import { usePolicy } from './DenialNote';
import { PastedCommand } from './PastedCommand';
import { ResultRow } from './ResultRow';
import { SearchStatus } from './SearchStatus';
import { UriRow } from './UriRow';
import { focusFirstResult, navigate } from './keyboard';
import { SearchModel } from './model';
import '../../../style/search.css';

const MAX_BOX_LINES = 6;
const MAX_TEXT_LENGTH = 100_000;

/** Finds Maven packages by keyword or coordinate, and takes snippets and URIs. */
export function SearchSection(props: IAddingProps): React.ReactElement {
  const services = useServices();
  const { trans } = services;
  const policy = usePolicy();
  const section = useRef<HTMLDivElement>(null);
  const [picked, setPicked] = useState<Record<string, ICoordinate>>({});
  const [model] = useState(() => new SearchModel(services));
  const { spark, scala, java, hadoop, platform } = props.cluster;
  useLayoutEffect(() => model.open(), [model]);
  useLayoutEffect(
    () => model.setCluster({ spark, scala, java, hadoop, platform }),
    [model, spark, scala, java, hadoop, platform]
  );
  const { text, command, query, results, uris, remote } = useStore(model.state);
  const { shown, total } = results;

  // A version that was picked for one cluster says nothing about the next.
  const pickKey = ({ key }: IResult): string => [key, spark, scala].join(' ');
  const chosen = (result: IResult): ICoordinate =>
    picked[pickKey(result)] ?? result.coordinate;
  const named =
    query.type === 'items'
      ? [...shown.map(result => formatCoordinate(chosen(result))), ...uris]
      : [];
  const count = total + uris.length;
  const isBlank = text.trim() === '';

  const changeText = (next: string): void => {
    model.setText(next);
    setPicked({});
  };

  const requested = useStore(searchRequest);
  useEffect(() => {
    if (requested !== null) {
      model.setText(requested);
      setPicked({});
      searchRequest.set(null);
      // The panel may only now be opening.
      requestAnimationFrame(() =>
        section.current?.querySelector('textarea')?.focus()
      );
    }
  }, [model, requested]);

  const onBoxKey = (event: React.KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) {
      return;
    }
    if (event.key === 'Escape') {
      changeText('');
    } else if (event.key === 'Enter' && !event.shiftKey) {
      event.preventDefault();
      // Only what the user named is added unseen: a search result is a guess.
      const wanted = stillToAdd(named, props, policy);
      if (wanted.length > 0) {
        props.onAdd(wanted);
      } else if (section.current) {
        focusFirstResult(section.current);
      }
    }
  };

  return (
    <div className="jp-SparkDeps-search" ref={section} onKeyDown={navigate}>
      <div className="jp-SparkDeps-searchBox">
        <textarea
          aria-label={trans.__('Search packages')}
          placeholder={trans.__('Search packages')}
          rows={Math.min(text.split('\n').length, MAX_BOX_LINES)}
          wrap="off"
          maxLength={MAX_TEXT_LENGTH}
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={event => changeText(event.target.value)}
          onKeyDown={onBoxKey}
        />
        <searchIcon.react tag="span" aria-hidden />
      </div>
      {command && <PastedCommand command={command} adding={props} />}
      {query.type === 'empty' && !command && (
        <p className="jp-SparkDeps-hint jp-SparkDeps-searchHint">
          {count > 0 && isBlank
            ? trans.__('Recent')
            : trans.__(
                'Type a name such as kafka or delta, or paste a coordinate, a URI, a spark-submit command, or a Maven, sbt or Gradle snippet.'
              )}
        </p>
      )}
      {named.length > 1 && (
        <div className="jp-SparkDeps-hint jp-SparkDeps-searchHint">
          {trans._n('%1 dependency', '%1 dependencies', named.length)}
          <AddButton items={named} adding={props} />
        </div>
      )}
      {count > 0 && (
        <ul
          className="jp-SparkDeps-results"
          aria-label={isBlank ? trans.__('Recent') : trans.__('Results')}
        >
          {shown.map(result => (
            <ResultRow
              key={result.key}
              result={result}
              coordinate={chosen(result)}
              listed={remote.listed}
              adding={props}
              onChange={next =>
                setPicked({ ...picked, [pickKey(result)]: next })
              }
            />
          ))}
          {uris.map(uri => (
            <UriRow key={uri} uri={uri} adding={props} />
          ))}
        </ul>
      )}
      <SearchStatus
        query={query}
        remote={remote}
        count={count}
        onStop={() => model.stop()}
      />
      {(shown.length < total || remote.hasMore) && (
        <Button
          minimal
          className="jp-SparkDeps-searchLink"
          onClick={() => model.showMore()}
        >
          {trans.__('Show more results')}
        </Button>
      )}
    </div>
  );
}
