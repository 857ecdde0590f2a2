import { act, screen, waitFor } from '@testing-library/react';
import React from 'react';
import { EMPTY_SPEC } from '../../core/model';
import type { IServerConfig } from '../../lab/server/config';
import { StorageSection } from '../storage';
import { never, show, startServices, type Routes } from './harness';

const LIBS = { uri: 's3a://libs/', name: 'Libraries', owner: 'admin' };

async function showStorage(
  routes: Routes,
  config: Partial<IServerConfig> = {}
) {
  const services = await startServices(config, {
    'storage/roots': () => ({ roots: [LIBS], canAdd: true }),
    ...routes
  });
  const onAdd = jest.fn();
  const view = (
    <StorageSection cluster={{}} spec={EMPTY_SPEC} mode="add" onAdd={onAdd} />
  );
  return { onAdd, ...(await act(async () => show(services, view))) };
}

test('with no storage location, it says what is still possible', async () => {
  await showStorage({ 'storage/roots': () => ({ roots: [], canAdd: false }) });
  await screen.findByText(/Your admin has set no storage to browse/);
});

test('storage locations that failed to load can be asked for again', async () => {
  const roots = jest
    .fn()
    .mockRejectedValueOnce(new Error('down'))
    .mockReturnValue({ roots: [LIBS], canAdd: false });
  const { user } = await showStorage({ 'storage/roots': roots });
  await screen.findByRole('alert');
  await user.click(screen.getByRole('button', { name: 'Retry' }));
  await screen.findByLabelText('Storage location');
});

test('an empty folder says so', async () => {
  await showStorage({ 'storage/list': () => ({ entries: [], marker: null }) });
  await screen.findByText('This folder is empty.');
});

test('a slow listing can be stopped', async () => {
  const list = jest.fn(never);
  const { user } = await showStorage({ 'storage/list': list });
  await waitFor(() => expect(list).toHaveBeenCalled());
  await user.click(await screen.findByRole('button', { name: 'Stop' }));
  await screen.findByRole('button', { name: 'Continue' });
});

test('a refused storage location shows the reason, until the form is closed', async () => {
  const { user } = await showStorage({
    'storage/roots': ({ method }) =>
      method
        ? Promise.reject(new Error('Not a storage URI.'))
        : { roots: [LIBS], canAdd: true }
  });
  await user.click(
    await screen.findByRole('button', { name: 'New storage location' })
  );
  await user.keyboard('nonsense{Enter}');
  expect((await screen.findByRole('alert')).textContent).toBe(
    'Not a storage URI.'
  );
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('alert')).toBeNull();
});

test('a pasted URI can be added before storage answers', async () => {
  const { user, onAdd } = await showStorage({});
  await user.click(screen.getByLabelText('Search storage'));
  await user.paste('s3a://libs/a.jar');
  screen.getByText('Looking it up…');
  await user.click(screen.getByRole('button', { name: 'Add' }));
  expect(onAdd).toHaveBeenCalledWith(['s3a://libs/a.jar']);
});

test('a pasted URI that the policy denies is marked before storage answers', async () => {
  const { user } = await showStorage(
    {},
    {
      policy: [{ action: 'deny', roots: ['s3a://other/'], reason: 'Not ours' }]
    }
  );
  await user.click(screen.getByLabelText('Search storage'));
  await user.paste('s3a://other/a.jar');
  screen.getByText(/Not ours/);
});
