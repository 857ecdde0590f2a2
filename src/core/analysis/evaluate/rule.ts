import type { IFinding } from '../../model';
import type { Facts, IAnswer, IFact } from './fact';
import type { ICellInput } from './input';

export interface IRule {
  readonly needs: readonly IFact<unknown, unknown>[];
  check(facts: Facts): readonly IFinding[];
}

type AnswersTo<Needs> = {
  [Name in keyof Needs]: Needs[Name] extends IFact<unknown, infer Value>
    ? IAnswer<Value>
    : never;
};

/**
 * A rule that gets an answer for each fact in `needs`, under the same name.
 * It also runs while they are pending, so that the panel shows what it can at once.
 */
export function defineRule<
  Needs extends Record<string, IFact<unknown, unknown>>
>(
  needs: Needs,
  check: (cell: ICellInput, answers: AnswersTo<Needs>) => readonly IFinding[]
): IRule {
  return {
    needs: Object.values(needs),
    check(facts) {
      const answers = Object.fromEntries(
        Object.entries(needs).map(([name, fact]) => [name, facts.get(fact)])
      );
      return check(facts.cell, answers as AnswersTo<Needs>);
    }
  };
}
