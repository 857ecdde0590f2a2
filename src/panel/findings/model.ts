import { checkStorage } from '../../core/analysis/checks/storage';
import { checkPolicy } from '../../core/analysis/policy/check';
import type { IFinding } from '../../core/model/findings/finding';
import type { ISpec } from '../../core/model/spec/spec';
import type { IClusterProfile } from '../../core/platform/cluster/profile';
import type { Descriptions } from '../../core/platform/storage/description';
import type { IServices } from '../../lab/services';
import type { IStorage } from '../../lab/storage';
import { derive, type IDerived } from '../../lab/store';

/** What is wrong with files that no notebook lists yet. `files` is absent until storage answers. */
export function followFileFindings(
  { config }: IServices,
  storage: IStorage,
  spec: ISpec,
  files?: Descriptions,
  profile?: IClusterProfile
): IDerived<IFinding[]> {
  const input = { spec, cluster: profile ?? {} };
  return derive([config, storage.roots], () => [
    ...checkPolicy({ ...input, files, policy: config.get().policy }),
    ...checkStorage({
      ...input,
      descriptions: files ?? new Map(),
      roots: storage.roots.get().roots
    })
  ]);
}
