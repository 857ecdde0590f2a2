import {
  EXCLUDES_SETTING,
  REPOSITORIES_SETTING,
  type FindingKind,
  type IEditFix,
  type IFinding,
  type ISpec
} from '../../../model';
import type { NeededSetting } from '../../../platform';
import type { Cluster, IListedLibrary } from '../libraries';
import type { CompatibilityProblem } from '../versions/problems';
import { unmetSettings } from './needs';
import { additionOf } from './values';

/**
 * Settings that a library needs and the session would lack. They are never
 * errors: sparkmagic's own defaults, which can't be seen here, may hold them.
 */
export function checkMissingSettings(
  spec: ISpec,
  libraries: readonly IListedLibrary[],
  cluster: Cluster
): IFinding<CompatibilityProblem>[] {
  return libraries.flatMap(library => {
    const { absent, differing } = unmetSettings(library, spec, cluster);
    const warn = (
      kind: FindingKind,
      problem: CompatibilityProblem,
      fix: IEditFix
    ): IFinding<CompatibilityProblem> => ({
      kind,
      severity: 'warning',
      subject: library.item,
      problem,
      fixes: [fix]
    });
    const groups = [...new Set(absent.map(kindOf))].map(kind => {
      const settings = absent.filter(setting => kindOf(setting) === kind);
      const { edits } = additionOf(settings, spec, cluster);
      return warn(kind, problemOf(kind, settings), {
        type: 'edit',
        edits,
        purpose: 'add-settings'
      });
    });
    const conflicts = differing.map(({ key, value }) =>
      warn(
        'missing-setting',
        { type: 'setting-differs', key, wanted: value },
        { type: 'edit', edits: [{ type: 'set-conf', key, value }] }
      )
    );
    return [...groups, ...conflicts];
  });
}

/** Named for the failure that its absence leads to. */
function kindOf({ key }: NeededSetting): FindingKind {
  switch (key) {
    case REPOSITORIES_SETTING:
      return 'unresolved';
    case EXCLUDES_SETTING:
      return 'builtin-clash';
    default:
      return 'missing-setting';
  }
}

function problemOf(
  kind: FindingKind,
  settings: readonly NeededSetting[]
): CompatibilityProblem {
  const values = settings.map(({ value }) => value);
  switch (kind) {
    case 'unresolved':
      return { type: 'needs-repository', repositories: values };
    case 'builtin-clash':
      return { type: 'needs-exclusions', modules: values };
    default:
      return {
        type: 'settings-missing',
        keys: [...new Set(settings.map(({ key }) => key))],
        required: settings.some(({ need }) => need === 'required')
      };
  }
}
