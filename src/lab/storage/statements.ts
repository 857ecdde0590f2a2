// These paths go through `src`, since tsc does not copy the files to `lib`.
import { quotePython, quoteScala } from '../../core/model/quoting';
import type { IQuestion } from '../../core/platform/storage/hadoop/answers';
import { call } from '../session/kernel';
import { type IStatements, python, scala } from '../session/statements';
import type { SessionWatcher } from '../session/watcher';
import listPython from '../../../src/lab/storage/remote/list.py';
import listScala from '../../../src/lab/storage/remote/list.scala';
import type { SendQuestions } from './session-source';

/** Sends questions to a notebook's session. It never starts one. */
export function sendTo(watcher: SessionWatcher): SendQuestions {
  return async (sessionId, questions) =>
    watcher.kernel &&
    call(watcher.kernel, 'ask_driver', [sessionId, statementsFor(questions)]);
}

function statementsFor(questions: readonly IQuestion[]): IStatements {
  const pairs = (quote: (text: string) => string): string =>
    questions
      .map(({ uri, offset }) => `(${quote(uri)}, ${offset ?? -1})`)
      .join(', ');
  return {
    pyspark: python(`${listPython}\nanswer([${pairs(quotePython)}])`),
    spark: scala(`val questions = List(${pairs(quoteScala)})\n${listScala}`)
  };
}
