import React, { useId, useState } from 'react';
import '../../../style/recipes.css';
import type { IFilledField, Values } from '../../core/discovery';
import { wordFieldProblem } from '../../core/messages';
import { useServices } from '../common/context';

interface IFieldsProps {
  readonly fields: readonly IFilledField[];
  /** Whether to mark invalid fields that the user has not typed in yet. */
  readonly insists: boolean;
  readonly onChange: (changed: Values) => void;
}

export function Fields({ fields, ...props }: IFieldsProps): React.ReactElement {
  return (
    <>
      {fields.map(filled => (
        <Field key={filled.field.id} filled={filled} {...props} />
      ))}
    </>
  );
}

function Field({
  filled,
  insists,
  onChange
}: Omit<IFieldsProps, 'fields'> & {
  filled: IFilledField;
}): React.ReactElement {
  const { field, value, problem } = filled;
  const { trans } = useServices();
  const id = useId();
  const [isTyping, setTyping] = useState(false);
  // A value that is half typed is not yet wrong.
  const isWrong =
    problem === 'secret' ||
    (problem !== null && (insists || (problem === 'pattern' && !isTyping)));
  const remark = isWrong ? wordFieldProblem(filled, trans) : field.help;
  const control = {
    id,
    value,
    className: 'jp-SparkDeps-input',
    'aria-invalid': isWrong,
    'aria-describedby': remark && `${id}-remark`,
    onChange: (event: { target: { value: string } }) =>
      onChange({ [field.id]: event.target.value })
  };
  return (
    <div className="jp-SparkDeps-field">
      <label htmlFor={id}>{field.label}</label>
      {field.choices ? (
        <select {...control}>
          {field.choices.map(choice => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...control}
          placeholder={field.example}
          spellCheck={false}
          autoComplete="off"
          onInput={() => setTyping(true)}
          onBlur={() => setTyping(false)}
        />
      )}
      {remark && (
        <div
          id={`${id}-remark`}
          className={isWrong ? 'jp-SparkDeps-note' : 'jp-SparkDeps-hint'}
          data-tone={isWrong ? 'error' : undefined}
        >
          {remark}
        </div>
      )}
    </div>
  );
}
