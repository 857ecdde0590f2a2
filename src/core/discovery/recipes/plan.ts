import {
  denialOfItem,
  planAddition,
  type Cluster,
  type IPlannedAddition,
  type Policy
} from '../../analysis';
import {
  escapeLocation,
  isSurelySecret,
  listFor,
  type ISpec
} from '../../model';
import { inRange } from '../../platform';
import { chooseBuild, parseModule } from './builds';
import { canFill, filesReplacedBy, valuesInSpec } from './form';
import { applicable, LANGUAGE, type IRecipe, type Values } from './recipe';
import { fill, fillCode } from './template';

/** Why a recipe can't be added, whatever else is typed. */
export type RecipeRefusal =
  | { type: 'unknown-cluster' }
  | { type: 'other-spark'; needed: string }
  | { type: 'no-build'; module: string }
  | { type: 'bad-item'; item: string }
  | { type: 'denied'; item: string; reason: string }
  | { type: 'secret'; key: string };

export interface IRecipePlan extends IPlannedAddition {
  /** Whether the fields that its dependencies and settings name are filled in. */
  readonly isComplete: boolean;
  readonly refusals: readonly RecipeRefusal[];
  /** Whether the cluster has a library already, so that no copy is added. */
  readonly isShipped: boolean;
}

export interface IFilledExample {
  readonly title: string;
  /** Null until the fields that it names are filled in. */
  readonly code: string | null;
}

/** What a recipe would change in a notebook. `values` are those of `fillForm`. */
export function planRecipe(
  recipe: IRecipe,
  values: Values,
  spec: ISpec,
  cluster: Cluster,
  policy: Policy = []
): IRecipePlan {
  const refusals: RecipeRefusal[] = [];
  if (recipe.spark && inRange(cluster.spark ?? '', recipe.spark) === false) {
    refusals.push({ type: 'other-spark', needed: recipe.spark });
  }
  const wanted = applicable(recipe.dependencies, values);
  const filled = wanted.filter(({ item }) => canFill(values, item));
  const items: string[] = [];
  let isShipped = false;
  for (const text of filled.map(({ item }) => fill(item, values))) {
    const module = parseModule(text);
    const choice = module && chooseBuild(module, spec, cluster, policy);
    if (!choice) {
      const item = listFor(text) === 'packages' ? text : escapeLocation(text);
      if (listFor(item)) {
        items.push(item);
      } else {
        refusals.push({ type: 'bad-item', item: text });
      }
    } else if ('item' in choice) {
      items.push(choice.item);
    } else if (choice.type === 'shipped') {
      isShipped = true;
    } else {
      refusals.push({ type: choice.type, module: text });
    }
  }
  for (const item of items) {
    const reason = denialOfItem(item, policy);
    if (reason !== null) {
      refusals.push({ type: 'denied', item, reason });
    }
  }

  const dropped = filled
    .flatMap(dependency => filesReplacedBy(dependency, spec))
    .filter(item => !items.includes(item));

  const settings = settingsOf(recipe, values);
  for (const [key, value] of settings) {
    if (isSurelySecret(key, value)) {
      refusals.push({ type: 'secret', key });
      settings.delete(key);
    }
  }
  const unset = settingsLeftBehind(recipe, values, spec);
  const isComplete =
    filled.length === wanted.length &&
    applicable(recipe.settings, values).every(({ key, value }) =>
      canFill(values, key, value)
    );
  return {
    ...planAddition({ items, dropped, settings, unset }, spec, cluster),
    isComplete,
    refusals,
    isShipped
  };
}

/** The keys that the cell has for a choice that is no longer made. */
function settingsLeftBehind(
  recipe: IRecipe,
  values: Values,
  spec: ISpec
): string[] {
  const settings = (recipe.settings ?? [])
    .filter(({ key }) => canFill(values, key))
    .map(setting => ({ ...setting, key: fill(setting.key, values) }));
  const earlier = {
    ...values,
    ...valuesInSpec({ ...recipe, settings }, spec),
    [LANGUAGE]: values[LANGUAGE] ?? ''
  };
  const wanted = applicable(settings, values).map(({ key }) => key);
  return applicable(settings, earlier)
    .map(({ key }) => key)
    .filter(key => Object.hasOwn(spec.conf, key) && !wanted.includes(key));
}

/** A recipe's own settings, as far as the values go. */
export function settingsOf(
  recipe: IRecipe,
  values: Values
): Map<string, string> {
  return new Map(
    applicable(recipe.settings, values)
      .filter(({ key, value }) => canFill(values, key, value))
      .map(({ key, value }) => [fill(key, values), fill(value, values)])
  );
}

/** The examples that exist in the form's language. */
export function examplesOf(recipe: IRecipe, values: Values): IFilledExample[] {
  const language = values[LANGUAGE];
  if (language !== 'python' && language !== 'scala') {
    return [];
  }
  return applicable(recipe.examples, values).flatMap(example => {
    const template = example[language];
    return template === undefined
      ? []
      : {
          title: example.title,
          code: canFill(values, template)
            ? fillCode(template, values, language)
            : null
        };
  });
}
