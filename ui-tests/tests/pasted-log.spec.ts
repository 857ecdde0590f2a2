import { expect, test } from '../fixtures';

test('a pasted reply of Livy gives its cause, or says what it leaves out', async ({
  openNotebook,
  openPanel
}) => {
  await openNotebook(['%%configure\n{}']);
  const panel = await openPanel();
  await panel.getByText('Explain a log').click();
  const paste = (log: string[], total = log.length) =>
    panel
      .getByLabel('Log to explain')
      .fill(JSON.stringify({ id: 0, from: 0, total, log }));
  const chatter = Array<string>(100).fill(
    '24/05/01 10:00:00 INFO Executor: Finished a task'
  );

  await paste([
    ...chatter,
    'java.lang.NoClassDefFoundError: scala/Product$class'
  ]);
  await expect(panel).toContainText('built for another Scala');

  await paste(chatter, 900);
  await expect(panel).toContainText('only 100 of the log’s 900 lines');
  await expect(panel).not.toContainText('Nothing in this log');

  await paste(chatter);
  await expect(panel).toContainText('Nothing in this log');
});
