import type { IResolution } from '../../maven';
import { EMPTY_SPEC, type IFinding } from '../../model';
import { CheckContext } from './resolution/context';
import { checkMalformed } from './resolution/malformed';

/**
 * Gives a cell's findings about classified coordinates the jar's URL as their
 * first fix. The cell's reader can't, since it knows no repositories.
 */
export function withJarUrls(
  ofCell: readonly IFinding[],
  repositories: readonly string[]
): IFinding[] {
  return ofCell.map(finding => {
    if (
      finding.problem.type !== 'classified-coordinate' ||
      finding.fixes.length === 0
    ) {
      return finding;
    }
    const item = finding.subject;
    const resolution: IResolution = {
      request: { packages: item, excludes: '', repositories },
      artifacts: [],
      packages: [],
      modules: {},
      problems: [{ type: 'malformed', setting: 'packages', item }]
    };
    const byUrl = checkMalformed(
      new CheckContext({
        spec: EMPTY_SPEC,
        cluster: {},
        resolution,
        repositoriesKnown: false
      })
    ).flatMap(({ kind, fixes }) => (kind === 'classifier' ? fixes : []));
    const { cell } = finding;
    const inCell = byUrl.map(fix =>
      fix.type === 'edit' && cell !== undefined ? { ...fix, cell } : fix
    );
    return { ...finding, fixes: [...inCell, ...finding.fixes] };
  });
}
