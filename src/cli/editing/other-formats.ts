/** Files that get taken for notebooks, and what to tell their owner. */
const FORMATS: readonly (readonly [RegExp, string])[] = [
  [
    /^version \S+git-lfs/,
    'it is a Git LFS pointer. "git lfs pull" fetches the notebook'
  ],
  [
    /^(#|\/\/|--) Databricks notebook source/,
    'it is a Databricks source file. Export the notebook as .ipynb'
  ],
  [
    /^\s*<(!doctype html|html)/i,
    'it is a web page. Download the raw .ipynb file'
  ],
  [
    // Its header, or a cell in its percent, light, MyST, R Markdown or Quarto form.
    /^((#|\/\/)? *jupy(ter|text):|(#|\/\/) ?(%%|\+$)|```(\{|python|scala))/m,
    'it is a jupytext notebook. "jupytext --to ipynb" converts it'
  ]
];

/** What a text is that is not JSON, where that can be told. */
export function otherFormatOf(text: string): string | undefined {
  const content = text.replace(/^\uFEFF/, '');
  return (
    mergeConflictIn(content) ??
    FORMATS.find(([pattern]) => pattern.test(content))?.[1]
  );
}

export function mergeConflictIn(text: string): string | undefined {
  const at = text.search(/^(<{7}|>{7})/m);
  return at < 0
    ? undefined
    : `it has an unresolved merge conflict at line ${text.slice(0, at).split('\n').length}`;
}
