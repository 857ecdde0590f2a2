import { quotePython, quoteScala, quoteShell } from '../model';
import { awkwardTexts, runPython, shellWords } from './awkward';

it('gives a shell words that it reads back', () => {
  const words = awkwardTexts.map(quoteShell).join(' ');
  expect(shellWords(words)).toEqual(awkwardTexts);
  expect(words).not.toMatch(/[^\P{Cc}\n\t]/u);
});

it('gives Python literals that it reads back', () => {
  const list = awkwardTexts.map(quotePython).join(', ');
  expect(list).not.toContain('\n');
  expect(runPython(`import json\nprint(json.dumps([${list}]))`)).toEqual(
    awkwardTexts
  );
});

it('gives Scala only the escapes that it shares with JSON', () => {
  const literals = awkwardTexts.map(quoteScala);
  expect(literals.map(literal => JSON.parse(literal))).toEqual(awkwardTexts);
  // Scala 2.12 reads these before it looks for the end of a literal.
  expect(quoteScala('"\\\n\r')).not.toContain('\\u');
});
