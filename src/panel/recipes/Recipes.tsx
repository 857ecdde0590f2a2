import { caretLeftIcon } from '@jupyterlab/ui-components';
import React, { useEffect, useMemo, useRef, useState } from 'react';
import '../../../style/recipes.css';
import { withCompanyRecipes } from '../../core/admin';
import { builtInRecipes } from '../../core/discovery';
import type { IAddingProps } from '../common/adding';
import { useServices, useStore } from '../common/context';
import { IconButton, Note } from '../common/controls';
import { RecipeForm } from './RecipeForm';

/** The list of recipes, or the form of one. */
export function Recipes(props: IAddingProps): React.ReactElement {
  const { notebook } = props;
  const { trans, config } = useServices();
  const own = useStore(config).recipes;
  const recipes = useMemo(
    () => withCompanyRecipes(builtInRecipes(trans), own),
    [trans, own]
  );
  const [last, setLast] = useState<{ id: string; isOpen: boolean }>();
  const recipe = recipes.find(({ id }) => last?.isOpen && id === last.id);

  // The button that had the focus is gone, so the focus moves to the one that leads back.
  const view = useRef<HTMLDivElement>(null);
  useEffect(() => {
    view.current
      ?.querySelector<HTMLElement>('[data-takes-focus=true]')
      ?.focus();
  }, [last]);

  return (
    <div className="jp-SparkDeps-form" ref={view}>
      {recipe ? (
        <>
          <div className="jp-SparkDeps-row">
            <IconButton
              icon={caretLeftIcon}
              label={trans.__('All recipes')}
              data-takes-focus
              onClick={() => setLast({ id: recipe.id, isOpen: false })}
            />
            <h4 className="jp-SparkDeps-grow">{recipe.name}</h4>
            {recipe.source && (
              <a href={recipe.source} target="_blank" rel="noreferrer">
                {trans.__('Docs')}
              </a>
            )}
          </div>
          {notebook ? (
            <RecipeForm
              key={notebook.panel.id}
              {...{ ...props, recipe, notebook }}
            />
          ) : (
            <Note>{trans.__('Open a Spark notebook to use a recipe.')}</Note>
          )}
        </>
      ) : (
        <ul className="jp-SparkDeps-recipes" aria-label={trans.__('Recipes')}>
          {recipes.map(({ id, name, description }) => (
            <li key={id}>
              <button
                type="button"
                data-takes-focus={id === last?.id}
                onClick={() => setLast({ id, isOpen: true })}
              >
                <strong>{name}</strong>
                <span className="jp-SparkDeps-hint">{description}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
