// These paths go through `src`, since tsc does not copy the files to `lib`.
import driverPython from '../../../src/lab/session/remote/driver.py';
import driverScala from '../../../src/lab/session/remote/driver.scala';
import executorScala from '../../../src/lab/session/remote/executor.scala';
import verifyPython from '../../../src/lab/session/remote/verify.py';
import verifyScala from '../../../src/lab/session/remote/verify.scala';
import { quotePython, quoteScala } from '../../core/model';
import type { IDriverQuestion, IExecutorQuestion } from '../../core/notebook';

/** One question in each language that a driver may run. */
export interface IStatements {
  readonly python: string;
  readonly scala: string;
}

/** What a new session is asked: its cluster, and where its libraries come from. */
export function driverStatements({
  jarPrefixes,
  pyFiles
}: IDriverQuestion): IStatements {
  return {
    python: python(
      driverPython,
      `${verifyPython}\non_driver(${pythonList(jarPrefixes)}, ${pythonList(pyFiles)})`
    ),
    scala: scala(
      driverScala,
      `val prefixes = ${scalaList(jarPrefixes)}\n${verifyScala}`
    )
  };
}

export function executorStatements({
  classes,
  modules
}: IExecutorQuestion): IStatements {
  return {
    python: python(
      `${verifyPython}\non_executor(${pythonList(classes)}, ${pythonList(modules)})`
    ),
    scala: scala(`val classes = ${scalaList(classes)}\n${executorScala}`)
  };
}

/** Each script has a scope of its own, so that it leaves no name. */
export function python(...scripts: string[]): string {
  return scripts
    .map(script => `exec(${quotePython(script)}, {"__name__": "__main__"})`)
    .join('\n');
}

/** Prints the lines of each block. Binding it to `_` keeps the REPL from adding a `resN` variable. */
export function scala(...blocks: string[]): string {
  const lists = blocks.map(block => `{\n${block.replace(/^\/\/.*\n/gm, '')}}`);
  return `val _ = Predef.println(List[List[String]](${lists.join(', ')}).flatten.mkString("\\n"))`;
}

function pythonList(texts: readonly string[]): string {
  return `[${texts.map(quotePython).join(', ')}]`;
}

function scalaList(texts: readonly string[]): string {
  return `List[String](${texts.map(quoteScala).join(', ')})`;
}
