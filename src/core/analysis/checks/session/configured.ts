import {
  DEPENDENCY_LISTS,
  type IFinding,
  type ISpec,
  type SpecEdit
} from '../../../model';
import {
  applyEdits,
  matchesHeld,
  type IKernelSettings
} from '../../../notebook';
import { HIDDEN } from '../../../platform';

const SUBJECT = 'session_configs';
/** Who the session runs as, and a name that Livy allows only once. */
const IDENTITY_KEYS = ['proxyUser', 'name'];

interface ILoss {
  readonly key: string;
  readonly value: unknown;
  readonly edit: SpecEdit;
}

/** `%%configure` replaces `session_configs` whole: says what the cell drops of it. */
export function checkConfigured(
  spec: ISpec,
  settings: Pick<IKernelSettings, 'configured' | 'defaults'>
): IFinding[] {
  const losses = lostSettings(spec, settings);
  const isPrivate = ({ key, value }: ILoss): boolean =>
    IDENTITY_KEYS.includes(key) || JSON.stringify(value).includes(HIDDEN);
  const uncopied = losses.filter(isPrivate);
  const copied = losses.filter(loss => !isPrivate(loss));

  const findings: IFinding[] = [];
  const common = {
    kind: 'missing-setting',
    severity: 'warning',
    subject: SUBJECT
  } as const;
  if (copied.length > 0) {
    findings.push({
      ...common,
      problem: { type: 'configured-lost', keys: copied.map(loss => loss.key) },
      fixes: [
        {
          type: 'edit',
          purpose: 'carry-over',
          edits: copied.map(loss => loss.edit)
        }
      ]
    });
  }
  if (uncopied.length > 0) {
    findings.push({
      ...common,
      problem: {
        type: 'configured-private-lost',
        keys: uncopied.map(loss => loss.key)
      },
      fixes: []
    });
  }
  return findings;
}

function lostSettings(
  spec: ISpec,
  { configured, defaults }: Pick<IKernelSettings, 'configured' | 'defaults'>
): ILoss[] {
  const droppedFrom = <T>(
    pick: (spec: ISpec) => Readonly<Record<string, T>>
  ): [string, T][] =>
    Object.entries(pick(configured)).filter(
      ([key, value]) =>
        key !== 'kind' &&
        !Object.hasOwn(pick(spec), key) &&
        !(
          Object.hasOwn(pick(defaults), key) &&
          matchesHeld(value, pick(defaults)[key])
        )
    );
  const items = DEPENDENCY_LISTS.flatMap(list =>
    configured[list]
      .map(item => ({
        key: item,
        value: item,
        edit: { type: 'add' as const, list, item }
      }))
      // Where the cell has another version of it, the user chose that one.
      .filter(
        ({ edit }) => applyEdits(spec, [edit])[list].length > spec[list].length
      )
  );
  return [
    ...items,
    ...droppedFrom(spec => spec.conf).map(([key, value]) => ({
      key,
      value,
      edit: { type: 'set-conf' as const, key, value }
    })),
    ...droppedFrom(spec => spec.session).map(([key, value]) => ({
      key,
      value,
      edit: { type: 'set-session' as const, key, value }
    }))
  ];
}
