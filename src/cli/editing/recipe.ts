import { withCompanyRecipes } from '../../core/admin';
import {
  EMPTY_CELL_METADATA,
  recordFix,
  type Cluster,
  type IAddition
} from '../../core/analysis';
import {
  applicable,
  builtInRecipes,
  changeValues,
  fieldsOfExamples,
  fillForm,
  planRecipe,
  valuesInSpec,
  type IRecipe,
  type Values
} from '../../core/discovery';
import { wordFieldProblem, wordRecipeRefusal } from '../../core/messages';
import { english, type ISpec } from '../../core/model';
import type { IConfig } from '../config';
import { UsageError } from '../report';

export interface IRecipeCall {
  readonly id: string;
  /** Each is `field=value`. */
  readonly assignments: readonly string[];
  readonly language: string;
}

/** A recipe's dependencies and settings, and its notes. Its examples are for the panel. */
export function recipeAddition(
  { id, assignments, language }: IRecipeCall,
  spec: ISpec,
  cluster: Cluster,
  { recipes, policy }: IConfig
): IAddition & { notes: string[] } {
  const all = withCompanyRecipes(builtInRecipes(english), recipes);
  const recipe = all.find(each => each.id === id);
  if (!recipe) {
    throw new UsageError(`--recipe must be one of ${idsOf(all)}.`);
  }
  const given = changeValues(
    recipe,
    valuesInSpec(recipe, spec),
    read(assignments, recipe)
  );
  const { fields, values } = fillForm(recipe, given, language);
  const plan = planRecipe(recipe, values, spec, cluster, policy);
  const optional = fieldsOfExamples(recipe);
  const faults = [
    ...fields
      .filter(({ field, problem }) => problem && !optional.has(field.id))
      .map(each => `${each.field.id}: ${wordFieldProblem(each, english)}`),
    ...plan.refusals.map(refusal =>
      refusal.type === 'unknown-cluster'
        ? 'Give --cluster or --spark: it decides the version.'
        : wordRecipeRefusal(refusal, english)
    )
  ];
  if (faults.length > 0) {
    throw new UsageError(faults.join(' '));
  }
  const edits = [...plan.edits];
  const { addedSettings } = recordFix(EMPTY_CELL_METADATA, {
    type: 'edit',
    edits,
    purpose: 'add-settings'
  });
  return {
    edits,
    settings: [...addedSettings],
    notes: applicable(recipe.notes, values).map(({ text }) => text)
  };
}

function read(assignments: readonly string[], recipe: IRecipe): Values {
  const { fields = [] } = recipe;
  return Object.fromEntries(
    assignments.map(text => {
      const field = fields.find(({ id }) => text.startsWith(`${id}=`));
      if (!field) {
        throw new UsageError(
          `With --recipe, give field=value. Its fields: ${idsOf(fields) || 'none'}.`
        );
      }
      return [field.id, text.slice(field.id.length + 1)];
    })
  );
}

function idsOf(things: readonly { id: string }[]): string {
  return things.map(({ id }) => id).join(', ');
}
