import { isMasked, isSurelySecret, type ISpec } from '../../model';
import {
  applicable,
  LANGUAGE,
  type IField,
  type IRecipe,
  type IRecipeDependency,
  type Values
} from './recipe';
import { fieldValue, fill, placeholdersOf } from './template';

export type FieldProblem = 'empty' | 'secret' | 'pattern';

export interface IFilledField {
  readonly field: IField;
  readonly value: string;
  readonly problem: FieldProblem | null;
}

export interface IForm {
  /** Those whose condition holds. */
  readonly fields: readonly IFilledField[];
  /** The language, and the values that have no problem. */
  readonly values: Values;
}

/** A recipe's form, with what the user gave and otherwise its defaults. */
export function fillForm(
  recipe: IRecipe,
  given: Values,
  language: string
): IForm {
  const values: Record<string, string> = { [LANGUAGE]: language };
  const fields: IFilledField[] = [];
  for (const field of recipe.fields ?? []) {
    if (applicable([field], values).length > 0) {
      const value = fieldValue(given, field.id) ?? defaultOf(field, values);
      const problem = problemOf(field, value.trim());
      fields.push({ field, value, problem });
      if (!problem) {
        values[field.id] = value.trim();
      }
    }
  }
  return { fields, values };
}

/** Whether every field that the templates name has a valid value. */
export function canFill(values: Values, ...templates: string[]): boolean {
  return templates
    .flatMap(placeholdersOf)
    .every(id => fieldValue(values, id) !== undefined);
}

/** The values that a notebook already has, from entries that hold just one. */
export function valuesInSpec(recipe: IRecipe, spec: ISpec): Values {
  const values: Record<string, string> = {};
  const implied: Record<string, string> = {};
  for (const { key, value, when } of recipe.settings ?? []) {
    const [id, inCell] = [soleField(value), fieldValue(spec.conf, key)];
    if (id && inCell !== undefined) {
      values[id] = inCell;
      Object.assign(implied, when);
    } else if (inCell === value) {
      Object.assign(implied, when);
    }
  }
  for (const dependency of recipe.dependencies ?? []) {
    const id = soleField(dependency.item);
    const [listed] = filesReplacedBy(dependency, spec);
    if (id && listed) {
      values[id] = listed;
    }
  }
  return { ...implied, ...values };
}

export function filesReplacedBy(
  { replaces }: IRecipeDependency,
  { jars, pyFiles }: ISpec
): string[] {
  return [...jars, ...pyFiles].filter(
    uri => replaces && uri.startsWith(replaces, uri.lastIndexOf('/') + 1)
  );
}

function soleField(template: string): string | undefined {
  return placeholdersOf(template).find(id => template === `{{${id}}}`);
}

/** The ids of the fields that no dependency or setting depends on. */
export function fieldsOfExamples(recipe: IRecipe): Set<string> {
  const { fields = [], dependencies = [], settings = [] } = recipe;
  const needed = new Set([
    ...dependencies.flatMap(({ item }) => placeholdersOf(item)),
    ...settings.flatMap(({ key, value }) => placeholdersOf(`${key} ${value}`)),
    ...[...dependencies, ...settings].flatMap(({ when = {} }) =>
      Object.keys(when)
    )
  ]);
  for (const field of [...fields].reverse()) {
    if (needed.has(field.id)) {
      [
        ...placeholdersOf(field.default ?? ''),
        ...Object.keys(field.when ?? {})
      ].forEach(id => needed.add(id));
    }
  }
  return new Set(fields.map(({ id }) => id).filter(id => !needed.has(id)));
}

export function defaultOf(field: IField, earlier: Values): string {
  const template = field.default ?? field.choices?.[0]?.value ?? '';
  return canFill(earlier, template) ? fill(template, earlier) : '';
}

function problemOf(
  { id, pattern, choices }: IField,
  value: string
): FieldProblem | null {
  if (value === '') {
    return 'empty';
  }
  if (isSurelySecret(id, value) || isMasked(value)) {
    return 'secret';
  }
  const isAllowed = choices
    ? choices.some(choice => choice.value === value)
    : !pattern || new RegExp(`^(?:${pattern})$`, 'u').test(value);
  return isAllowed ? null : 'pattern';
}
