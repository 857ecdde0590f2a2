import { useEffect, useLayoutEffect, useState } from 'react';
import type { IDerived } from '../../lab/store';
import { Task, type ITaskState, type Work } from '../../lab/task';
import type { IProgress } from '../../lab/worker/jobs';
import { useStore } from './context';

// These hooks start work after rendering, never during it. They use layout
// effects, so that the state from before the start is not painted.

type TaskView<T, P> = ITaskState<T, P> & Pick<Task<T, P>, 'run' | 'cancel'>;

/** Work that a click starts. Leaving the view aborts it. */
export function useTask<T = void, P = IProgress>(): TaskView<T, P> {
  const [task] = useState(() => new Task<T, P>());
  useEffect(() => task.cancel, [task]);
  return { ...useStore(task.state), run: task.run, cancel: task.cancel };
}

/** Work that starts when the view is shown, and again when one of `keys` changes. */
export function useAnswer<T, P = IProgress>(
  work: Work<T, P>,
  keys: readonly unknown[]
): TaskView<T, P> & { readonly again: () => void } {
  const task = useTask<T, P>();
  const again = (): void => task.run(work);
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useLayoutEffect(again, keys);
  return { ...task, again };
}

/** The value of the store that `follow` makes of `inputs`. Null in the first render. */
export function useDerived<Inputs extends unknown[], T>(
  follow: (...inputs: Inputs) => IDerived<T>,
  ...inputs: Inputs
): T | null {
  const [value, setValue] = useState<T | null>(null);
  useLayoutEffect(() => {
    const store = follow(...inputs);
    store.subscribe(() => setValue(store.get()));
    setValue(store.get());
    return store.dispose;
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [follow, ...inputs]);
  return value;
}
