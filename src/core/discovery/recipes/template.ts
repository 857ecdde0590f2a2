import { quotePython, quoteScala } from '../../model';
import type { RecipeLanguage, Template, Values } from './recipe';

const PLACEHOLDER = /\{\{([a-z]\w*)\}\}/gi;

const QUOTES = { python: quotePython, scala: quoteScala };

/** Strings and comments, which a literal would break out of. */
const NOT_CODE = {
  python:
    /"""[^]*?"""|'''[^]*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|#.*/g,
  scala: /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'\\?.'|`.*?`|\/\/.*|\/\*[^]*\*\//g
};

/** The ids of the fields that a template names. */
export function placeholdersOf(template: Template): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, id = '']) => id);
}

/** Fills in each placeholder once, so that a value is never read as a template. */
export function fill(
  template: Template,
  values: Values,
  quote = (value: string): string => value
): string {
  return template.replace(PLACEHOLDER, (_, id: string) =>
    quote(fieldValue(values, id) ?? '')
  );
}

export function fillCode(
  template: Template,
  values: Values,
  language: RecipeLanguage
): string {
  return fill(template, values, QUOTES[language]);
}

/** Whether every placeholder stands where a literal of its own can. */
export function keepsValuesAsText(
  template: Template,
  language: RecipeLanguage
): boolean {
  const code = template.replace(NOT_CODE[language], '""');
  // After a letter, Python and Scala would interpolate the literal.
  const isJoined = /[\w"'}]\{\{[a-z]\w*\}\}|\{\{[a-z]\w*\}\}["']/i.test(code);
  return (
    !isJoined && placeholdersOf(code).length === placeholdersOf(template).length
  );
}

export function fieldValue(values: Values, id: string): string | undefined {
  return Object.hasOwn(values, id) ? values[id] : undefined;
}
