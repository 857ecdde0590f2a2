import type { ConfigEdits, IScriptAction } from '../../core/admin';

/** What the admin wants for the cluster: first on its nodes, then in Ambari. */
export interface IGoal {
  /** Equal for equal goals. */
  readonly key: string;
  readonly action?: IScriptAction;
  readonly edits: ConfigEdits;
}

export interface IGoalProps {
  /** Gives null while the form is incomplete. */
  readonly onChange: (goal: IGoal | null) => void;
}
