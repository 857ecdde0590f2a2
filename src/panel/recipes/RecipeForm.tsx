import React, { useEffect, useRef, useState } from 'react';
import {
  applicable,
  changeValues,
  connectorFiles,
  examplesOf,
  fieldsOfExamples,
  fillForm,
  HIVE_RECIPE,
  planRecipe,
  valuesInSpec,
  type IRecipe,
  type Values
} from '../../core/discovery';
import { wordRecipeRefusal } from '../../core/messages';
import { factsNamed } from '../../core/platform';
import { insertCode, languageOf } from '../../lab/notebook/insert';
import { addPlanned } from '../../lab/notebook/planned';
import type { SparkNotebook } from '../../lab/spark-notebook';
import { ChangeList } from '../common/ChangeList';
import type { IAddingProps } from '../common/adding';
import { useServices, useStore } from '../common/context';
import { ActionButton, Disclosure, Note } from '../common/controls';
import { Fields } from './Fields';
import { HiveSources } from './HiveSources';

type RecipeFormProps = IAddingProps & {
  recipe: IRecipe;
  notebook: SparkNotebook;
};

/** First what the session needs, then the examples with their own fields. */
export function RecipeForm(props: RecipeFormProps): React.ReactElement {
  const { recipe, notebook, spec, cluster, mode } = props;
  const { trans, config } = useServices();
  const { policy } = useStore(config);
  const isHive = recipe.id === HIVE_RECIPE;
  const { session } = useStore(notebook.session.state);
  const listing = factsNamed(session?.facts ?? [], 'hiveConnector');
  const found = isHive ? connectorFiles(listing.join(' '), cluster.spark) : {};

  const [given, setGiven] = useState(() => valuesInSpec(recipe, spec));
  const change = (changed: Values): void =>
    setGiven(old => changeValues(recipe, old, changed));
  const language = languageOf(notebook);
  const { fields, values } = fillForm(recipe, { ...found, ...given }, language);
  const plan = planRecipe(recipe, values, spec, cluster, policy);
  const examples = examplesOf(recipe, values);
  const notes = applicable(recipe.notes, values);
  const forAdmin = notes.filter(({ admin }) => admin);
  const later = fieldsOfExamples(recipe);
  const isAdded = plan.isComplete && plan.edits.length === 0;

  // A click on an incomplete form moves the focus to the first invalid field.
  const [refused, setRefused] = useState<{ part: 'session' | 'examples' }>();
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (refused) {
      form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    }
  }, [refused]);

  return (
    <div className="jp-SparkDeps-form" ref={form}>
      {isHive && <HiveSources onRead={change} spark={cluster.spark} />}
      <Fields
        fields={fields.filter(({ field }) => !later.has(field.id))}
        insists={refused !== undefined}
        onChange={change}
      />
      {notes.map(({ text, admin }) => !admin && <Note key={text}>{text}</Note>)}
      {plan.refusals.map((refusal, index) => (
        <Note key={index} tone="warning">
          {wordRecipeRefusal(refusal, trans)}
        </Note>
      ))}
      {plan.isShipped && (
        <Note>{trans.__('The cluster has this library already.')}</Note>
      )}
      {plan.refusals.length === 0 && (
        <>
          {plan.isComplete && <ChangeList changes={plan.changes} />}
          <ActionButton
            look={isAdded ? 'plain' : 'accept'}
            aria-disabled={isAdded}
            onClick={() =>
              plan.isComplete
                ? addPlanned(notebook, plan)
                : setRefused({ part: 'session' })
            }
          >
            {isAdded
              ? trans.__('Nothing more to add')
              : mode === 'add'
                ? trans.__('Add to the notebook')
                : trans.__('Copy the cell')}
          </ActionButton>
        </>
      )}
      {forAdmin.length > 0 && (
        <Disclosure title={trans.__('What only an admin can do')}>
          <ul className="jp-SparkDeps-adminSteps">
            {forAdmin.map(({ text }) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </Disclosure>
      )}
      {examples.length > 0 && (
        <div
          className="jp-SparkDeps-form jp-SparkDeps-examples"
          role="group"
          aria-label={trans.__('Examples')}
        >
          <h4>{trans.__('Examples')}</h4>
          <Fields
            fields={fields.filter(({ field }) => later.has(field.id))}
            insists={refused?.part === 'examples'}
            onChange={change}
          />
          {examples.map(({ title, code }) => (
            <div key={title} className="jp-SparkDeps-row">
              <span className="jp-SparkDeps-grow">{title}</span>
              <ActionButton
                aria-label={trans.__('Insert: %1', title)}
                onClick={() =>
                  code === null
                    ? setRefused({ part: 'examples' })
                    : insertCode(notebook, code)
                }
              >
                {trans.__('Insert')}
              </ActionButton>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
