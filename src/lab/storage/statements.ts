// These paths go through `src`, since tsc does not copy the files to `lib`.
import listPython from '../../../src/lab/storage/remote/list.py';
import listScala from '../../../src/lab/storage/remote/list.scala';
import { quotePython, quoteScala } from '../../core/model';
import type { IQuestion } from '../../core/platform';
import { type IStatements, python, scala } from '../session/statements';
import type { SessionWatcher } from '../session/watcher';
import type { SendQuestions } from './session-source';

/** Sends questions to a notebook's session. It never starts one. */
export function sendTo(watcher: SessionWatcher): SendQuestions {
  return async (sessionId, questions) => {
    const { kernel, backend } = watcher;
    return kernel && backend?.driver
      ? backend.driver.run(kernel, sessionId, statementsFor(questions))
      : null;
  };
}

function statementsFor(questions: readonly IQuestion[]): IStatements {
  const pairs = (quote: (text: string) => string): string =>
    questions
      .map(({ uri, offset }) => `(${quote(uri)}, ${offset ?? -1})`)
      .join(', ');
  return {
    python: python(`${listPython}\nanswer([${pairs(quotePython)}])`),
    scala: scala(`val questions = List(${pairs(quoteScala)})\n${listScala}`)
  };
}
