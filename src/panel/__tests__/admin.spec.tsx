import { act, screen } from '@testing-library/react';
import React from 'react';
import { ClashCheck } from '../cluster-wide/ClashCheck';
import { SetupCheck } from '../setup/SetupCheck';
import { never, show, startServices } from './harness';

describe('the set-up check', () => {
  const setup = (isWritable: boolean) => () => ({
    file: null,
    offline: false,
    privateGroups: [],
    services: [],
    cache: { directory: '/cache', isWritable, bytes: 0, maxBytes: 1 }
  });

  test.each([
    ['Testing…', never],
    ['Nothing to fix.', setup(true)],
    ['1 thing to fix.', setup(false)],
    ['The test could not be finished.', () => Promise.reject(new Error('404'))]
  ])('says “%s”', async (summary, reply) => {
    show(await startServices({}, { setup: reply }), <SetupCheck />);
    expect(await screen.findByText(summary)).toBe(screen.getByRole('status'));
  });
});

describe('the clash check', () => {
  const cluster = { version: 1, id: 'test', name: 'Test' } as const;
  const view = (name: string) => (
    <ClashCheck
      files={[{ list: 'jars', jar: { name } } as any]}
      cluster={cluster}
    />
  );

  async function showCheck() {
    const services = await startServices();
    const run = jest.fn<Promise<any>, any[]>(never);
    services.background.run = run;
    return { run, ...show(services, view('a.jar')) };
  }

  test('does not pass when it is cancelled, and can be tried again', async () => {
    const { run, user } = await showCheck();
    await user.click(screen.getByRole('button', { name: 'Cancel' }));
    expect(run.mock.calls[0]![2].signal.aborted).toBe(true);
    screen.getByText(/The jars were not checked for clashes/);
    run.mockResolvedValue({ value: [] });
    await user.click(screen.getByRole('button', { name: 'Try again' }));
    await screen.findByText(/No clash was found/);
  });

  test('shows progress, and runs again only for other jars', async () => {
    const { run, rerender, unmount } = await showCheck();
    act(() => run.mock.calls[0]![2].onProgress({ done: 1, total: 4 }));
    expect(screen.getByRole<HTMLProgressElement>('progressbar').value).toBe(1);
    rerender(view('a.jar'));
    expect(run).toHaveBeenCalledTimes(1);
    rerender(view('b.jar'));
    unmount();
    expect(run.mock.calls.map(call => call[2].signal.aborted)).toEqual([
      true,
      true
    ]);
  });
});
