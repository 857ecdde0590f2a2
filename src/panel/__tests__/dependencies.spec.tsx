import { screen, within } from '@testing-library/react';
import React from 'react';
import { Dependencies } from '../dependencies/Dependencies';
import { EditNotice } from '../dependencies/EditNotice';
import { configureCell, openNotebook, show, startServices } from './harness';

const POSTGRES = 'org.postgresql:postgresql:42.7.4';

async function showList(
  cells: string[],
  cluster: string | null = 'hdinsight-5.1'
) {
  const services = await startServices({ cluster });
  const open = openNotebook(services, cells);
  const view = (
    <>
      <Dependencies notebook={open.notebook} />
      <EditNotice notebook={open.notebook} />
    </>
  );
  return { ...open, ...show(services, view) };
}

const row = () => within(screen.getByRole('listitem', { name: POSTGRES }));
const mark = () => row().getByRole('img').getAttribute('aria-label');

test('an empty notebook says how to begin', async () => {
  await showList(['1 + 1']);
  screen.getByText(/No dependencies yet/);
  expect(screen.queryByRole('list')).toBeNull();
});

test('a row passes only once every check has ended', async () => {
  const { setVerdict } = await showList([configureCell([POSTGRES])]);
  setVerdict({ pending: true });
  expect(mark()).toBe('Being checked');
  setVerdict({ linking: true });
  expect(mark()).toBe('No problem so far');
  setVerdict({});
  expect(mark()).toBe('No problem found');
});

test('a package does not pass while the cluster is unknown', async () => {
  await showList([configureCell([POSTGRES])], null);
  expect(mark()).toBe('Not fully checked');
});

test('Stop is offered only while checks run, and cancels them', async () => {
  const { notebook, setVerdict, user } = await showList([
    configureCell([POSTGRES])
  ]);
  const cancel = jest.spyOn(notebook.checker, 'cancel');
  expect(screen.queryByRole('button', { name: 'Stop checking' })).toBeNull();
  setVerdict({ pending: true });
  await user.click(screen.getByRole('button', { name: 'Stop checking' }));
  expect(cancel).toHaveBeenCalledTimes(1);
});

test('Remove edits the cell, and Undo restores it', async () => {
  const cell = configureCell([POSTGRES]);
  const { sources, user } = await showList([cell]);
  await user.click(screen.getByRole('button', { name: 'Remove postgresql' }));
  expect(sources().join()).not.toContain(POSTGRES);
  expect(document.activeElement?.textContent).toBe('In this notebook');
  await user.click(screen.getByRole('button', { name: 'Undo' }));
  expect(sources()).toEqual([cell]);
  expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
});
