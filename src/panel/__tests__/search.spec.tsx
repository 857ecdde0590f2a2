import { act, screen, within } from '@testing-library/react';
import React from 'react';
import { EMPTY_SPEC } from '../../core/model';
import type { IServerConfig } from '../../lab/server/config';
import { SearchSection } from '../search';
import { never, show, startServices } from './harness';

const HOST = { url: 'https://search.invalid/', type: 'central' } as const;

async function showSearch(
  config: Partial<IServerConfig> = {},
  reply: () => unknown = never
) {
  const search = jest.fn(reply);
  const services = await startServices(config, { search });
  const onAdd = jest.fn();
  const view = (spark: string) => (
    <SearchSection
      cluster={{ spark, scala: '2.12' }}
      spec={EMPTY_SPEC}
      mode="add"
      onAdd={onAdd}
    />
  );
  const shown = show(services, view('3.3.1'));
  await shown.user.click(screen.getByLabelText('Search packages'));
  return { ...shown, services, view, search, onAdd };
}

const firstResult = () => within(screen.getAllByRole('listitem')[0]!);
const addFirst = () => firstResult().getByRole('button', { name: 'Add' });

test('the catalogue answers at once, with the build for the cluster', async () => {
  const { user, onAdd, rerender, view } = await showSearch();
  await user.paste('spark-avro');
  firstResult().getByText('Compatible');
  await user.click(addFirst());
  rerender(view('3.5.1'));
  await user.click(addFirst());
  expect(onAdd.mock.calls).toEqual([
    [['org.apache.spark:spark-avro_2.12:3.3.1']],
    [['org.apache.spark:spark-avro_2.12:3.5.1']]
  ]);
});

test('Enter adds a coordinate, but only moves to a search result', async () => {
  const { user, onAdd } = await showSearch();
  await user.keyboard('kafka{Enter}');
  expect(document.activeElement).toBe(addFirst());
  await user.keyboard('{Escape}{Escape}com.acme:tools:1.0{Enter}');
  expect(onAdd.mock.calls).toEqual([[['com.acme:tools:1.0']]]);
});

test('a slow search can be stopped', async () => {
  const { user } = await showSearch({ searchHosts: [HOST] });
  await user.paste('kafka');
  screen.getByText('Searching repositories…');
  await user.click(screen.getByRole('button', { name: 'Stop' }));
  expect(screen.queryByText('Searching repositories…')).toBeNull();
  screen.getByRole('list', { name: 'Results' });
});

test('a dead search host is named', async () => {
  const { user } = await showSearch({ searchHosts: [HOST] }, () => ({
    status: 'failed',
    reason: 'timeout'
  }));
  await user.paste('kafka');
  await screen.findByText(/search.invalid did not answer in time/);
});

test('a pasted command starts no search', async () => {
  const { user } = await showSearch({ searchHosts: [HOST] });
  await user.paste('spark-submit --packages com.acme:tools:1.0 app.py');
  screen.getByRole('group', { name: 'Pasted command' });
  expect(screen.queryByRole('button', { name: 'Stop' })).toBeNull();
});

test('what the policy denies shows the reason, and is not added', async () => {
  const { user, onAdd } = await showSearch({
    policy: [
      { action: 'deny', packages: ['com.acme:*'], reason: 'Not reviewed' }
    ]
  });
  await user.paste('com.acme:tools:1.0');
  screen.getByText(/Not reviewed/);
  await user.click(addFirst());
  expect(onAdd).not.toHaveBeenCalled();
});

test('an empty box lists what was added lately', async () => {
  const { services } = await showSearch();
  act(() => services.preferences.addRecent(['com.acme:tools:1.0']));
  within(screen.getByRole('list', { name: 'Recent' })).getByText('tools');
});
