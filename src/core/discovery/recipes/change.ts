import { defaultOf } from './form';
import { HIVE_RECIPE } from './hive/recipe';
import { withQuorum } from './hive/site';
import type { IRecipe, Values } from './recipe';
import { placeholdersOf } from './template';

/**
 * What is given after a change. A value that was made from a changed field
 * follows it, also where it came from the cell or from a cluster.
 */
export function changeValues(
  recipe: IRecipe,
  given: Values,
  changed: Values
): Values {
  const kept = { ...given };
  for (const field of recipe.fields ?? []) {
    const follows = placeholdersOf(field.default ?? '').some(
      id => id in changed
    );
    if (follows && given[field.id] === defaultOf(field, given)) {
      delete kept[field.id];
    }
  }
  if (
    recipe.id === HIVE_RECIPE &&
    kept.jdbcUrl &&
    changed.quorum !== undefined
  ) {
    kept.jdbcUrl = withQuorum(kept.jdbcUrl, changed.quorum);
  }
  return { ...kept, ...changed };
}
