import type { Diagnostic } from '@codemirror/lint';
import { wordFix, wordProblem } from '../../core/messages';
import type { IFinding } from '../../core/model';
import { findMagicLine, locateItem, type IRange } from '../../core/notebook';
import type { SparkNotebook } from '../spark-notebook';

/** A finding as CodeMirror underlines it in a cell with this source. */
export function diagnosticOf(
  finding: IFinding,
  source: string,
  { services: { trans }, editing }: SparkNotebook
): Diagnostic {
  const { start, end } = rangeOf(finding, source);
  return {
    from: editorOffset(source, start),
    to: editorOffset(source, end),
    severity: finding.severity,
    markClass: 'jp-SparkDeps-underline',
    message: wordProblem(finding.problem, trans),
    renderMessage: () => {
      const node = document.createElement('span');
      node.className = 'jp-SparkDeps-diagnostic';
      node.textContent = wordProblem(finding.problem, trans);
      return node;
    },
    actions: finding.fixes.map(fix => ({
      name: wordFix(fix, trans),
      apply: () => editing.fix(fix)
    }))
  };
}

/** What the cell does not name, such as a setting that it lacks, marks the magic. */
function rangeOf({ place, subject }: IFinding, source: string): IRange {
  return (
    place ??
    locateItem(source, subject) ??
    findMagicLine(source) ?? { start: 0, end: source.search(/\s|$/) }
  );
}

/** CodeMirror counts CRLF as one character. */
function editorOffset(source: string, offset: number): number {
  const text = source.slice(0, offset);
  return text.includes('\r')
    ? text.replaceAll('\r\n', '\n').length
    : text.length;
}
