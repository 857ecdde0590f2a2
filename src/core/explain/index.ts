import type { UnreadLog } from '../findings/explanation';
import { DEPENDENCY_LISTS, type ISpec } from '../spec/spec';
import { rank, type IExplanation } from './cause';
import type { IFailureContext } from './context';
import { readLog, type ILog } from './log';
import { causesOf } from './rules';
import { Scene } from './scene';

export type { IExplanation } from './cause';
export type { IFailureContext } from './context';
export { readLog, type ILog } from './log';

/** Enough to rank. A log can name any number of missing classes. */
const LINES_EXPLAINED = 200;

/**
 * The causes of a failure, likeliest first. There are none where it is not
 * about dependencies. To explain one log often, pass what `readLog` gave.
 */
export function explain(
  given: string | ILog,
  context: IFailureContext = {}
): IExplanation[] {
  const log = typeof given === 'string' ? readLog(given) : given;
  return alreadyMended(log, context) ?? explainIn(new Scene(log, context));
}

/** What an answer must admit. Messages that were left out matter only where no cause was found. */
export function unreadOf(
  unread: readonly UnreadLog[],
  causes: readonly IExplanation[]
): UnreadLog[] {
  return unread.filter(({ part }) => part !== 'flood' || causes.length === 0);
}

function explainIn(scene: Scene): IExplanation[] {
  const found = [];
  for (const entry of scene.log.entries) {
    const causes = causesOf(entry, scene);
    if (causes.length > 0) {
      found.push(causes.map(cause => ({ ...cause, entry })));
    }
    if (found.length === LINES_EXPLAINED) {
      break;
    }
  }
  return rank(found.flat(), scene.spec);
}

/** Where the cell has dropped the item at fault, its successor is not to blame. */
function alreadyMended(
  log: ILog,
  { spec, running, cluster, code }: IFailureContext
): IExplanation[] | null {
  if (!spec || !running) {
    return null;
  }
  const listed = new Set(itemsOf(spec));
  const dropped = itemsOf(running).filter(item => !listed.has(item));
  const [first] =
    dropped.length === 0
      ? []
      : explainIn(new Scene(log, { spec: running, running, cluster, code }));
  return first && dropped.includes(first.subject)
    ? [{ ...first, problem: { type: 'no-longer-listed' }, fixes: [] }]
    : null;
}

function itemsOf(spec: ISpec): string[] {
  return DEPENDENCY_LISTS.flatMap(list => spec[list]);
}
