import { PromiseDelegate } from '@lumino/coreutils';
import { Task, type IWorkOptions } from '../task';

function start(task: Task<string, number>) {
  const answer = new PromiseDelegate<string>();
  let options!: IWorkOptions<number>;
  task.run(given => {
    options = given;
    return answer.promise;
  });
  return { answer, ...options };
}

test('a run that was replaced is aborted, and its late answer is ignored', async () => {
  const task = new Task<string, number>();
  const [first, second] = [start(task), start(task)];
  second.answer.resolve('second');
  first.onProgress(1);
  first.answer.resolve('first');
  await first.answer.promise;
  expect(first.signal.aborted).toBe(true);
  expect(task.state.get()).toEqual({
    pending: false,
    value: 'second',
    error: null
  });
});

test('cancelling is no error, and keeps the progress', async () => {
  const task = new Task<string, number>();
  const { answer, onProgress } = start(task);
  onProgress(3);
  task.cancel();
  answer.reject(new Error('aborted'));
  await answer.promise.catch(() => undefined);
  expect(task.state.get()).toEqual({
    pending: false,
    value: null,
    error: null,
    progress: 3
  });
});

test('an error stays until the next run', async () => {
  jest.spyOn(console, 'warn').mockImplementation();
  const task = new Task<string, number>();
  const { answer } = start(task);
  answer.reject('refused');
  await answer.promise.catch(() => undefined);
  expect(task.state.get()).toMatchObject({ pending: false, error: 'refused' });
  start(task);
  expect(task.state.get()).toMatchObject({ pending: true, error: null });
});
