import type { ITrans } from '../../model';
import { cosmos, jdbc } from './built-in/databases';
import { eventHubs, kafka } from './built-in/streams';
import { delta, hudi, iceberg } from './built-in/tables';
import { hive } from './hive/recipe';
import type { IRecipe } from './recipe';

/** The recipes that we ship, in the translator's language. */
export function builtInRecipes(trans: ITrans): IRecipe[] {
  return [delta, iceberg, hudi, hive, kafka, eventHubs, cosmos, jdbc].map(
    recipe => recipe(trans)
  );
}
