import * as z from 'zod/mini';
import { AmbariError } from './api';
import type { AmbariCluster } from './cluster';
import type { IConfigChange } from './plan';
import { ownTag } from './rollback';

/**
 * Saves the changes, and restarts nothing. Each type goes alone, because Ambari
 * refuses types of two services together. If one fails, `planRollback` finds
 * those that went before it.
 */
export async function applyConfigChanges(
  cluster: AmbariCluster,
  changes: readonly IConfigChange[],
  moment = Date.now()
): Promise<void> {
  for (const [index, change] of changes.entries()) {
    const { type } = change.before;
    const tag = change.returnsTo ?? ownTag(moment, change.before);
    const known = (await cluster.history(type)).map(each => each.tag);
    await expectUnchanged(cluster, changes.slice(index));
    await save(cluster, change, tag);
    // Ambari has no conditional write, so a change between our look and our
    // write can only be noticed afterwards.
    const history = await cluster.history(type);
    if (history.some(each => each.tag !== tag && !known.includes(each.tag))) {
      throw new AmbariError({ type: 'crossed', configType: type });
    }
  }
}

async function expectUnchanged(
  cluster: AmbariCluster,
  changes: readonly IConfigChange[]
): Promise<void> {
  const current = await cluster.currentVersions();
  for (const { type, tag } of changes.map(({ before }) => before)) {
    if (!current.some(each => each.type === type && each.tag === tag)) {
      throw new AmbariError({ type: 'changed-meanwhile', configType: type });
    }
  }
}

async function save(
  cluster: AmbariCluster,
  { before, after, returnsTo }: IConfigChange,
  tag: string
): Promise<void> {
  const content = returnsTo
    ? { service_config_version_note: 'Rolled back with spark-deps' }
    : {
        service_config_version_note: 'Changed with spark-deps',
        properties: after,
        // Without them, a password's SECRET: reference would become its value.
        properties_attributes: before.attributes
      };
  const desired_config = { type: before.type, tag, ...content };
  await cluster.call(
    { method: 'PUT', path: '', body: { Clusters: { desired_config } } },
    z.unknown()
  );
}
