import React, { useEffect, useLayoutEffect, useState } from 'react';
import { findClashes } from '../../core/admin/cluster-wide/clashes';
import type { IPromotedFile } from '../../core/admin/cluster-wide/promotion';
import type { IFinding } from '../../core/model/findings/finding';
import type { IClusterProfile } from '../../core/platform/cluster/profile';
import { jarPlaces } from '../../lab/checks/bytecode';
import { Latest } from '../../lab/checks/latest';
import { useServices, useStore } from '../common/context';
import { ActionButton, Note } from '../common/controls';
import { FindingList } from '../findings/FindingList';

/** Links the chosen jars in the order that `extraClassPath` gives: before Spark's own. */
export function ClashCheck(props: {
  files: readonly IPromotedFile[];
  cluster?: IClusterProfile;
}): React.ReactElement | null {
  const { files, cluster } = props;
  const { trans, background, config } = useServices();
  const [check] = useState(() => new Latest<readonly IFinding[]>());
  const { value, pending, progress } = useStore(check.state);
  const applies = files.some(({ jar }) => jar);

  // Before the first paint, which would say that nothing was checked.
  useLayoutEffect(() => {
    const places = jarPlaces(cluster ?? {}, config.get());
    check.ask([files.map(({ list, jar }) => [list, jar]), places], options =>
      findClashes(files, async jars => {
        // Opening this view asks for the check, however large the jars.
        const input = { jars, places, allowance: Infinity };
        return (await background.run('linkAhead', input, options)).value;
      })
    );
  }, [check, files, cluster, config, background]);
  useEffect(() => () => check.cancel(), [check]);

  if (!applies) {
    return null;
  }
  return (
    <div role="status" aria-label={trans.__('Clash check')}>
      {!cluster && (
        <Note tone="warning">
          {trans.__(
            'Choose the cluster in the Spark dependencies panel, to check these jars against its own.'
          )}
        </Note>
      )}
      {pending && (
        <div className="jp-SparkDeps-lookUp">
          <label>
            {trans.__('Checking these jars ahead of Spark’s own…')}
            <progress max={progress?.total} value={progress?.done} />
          </label>
          <ActionButton onClick={() => check.cancel()}>
            {trans.__('Cancel')}
          </ActionButton>
        </div>
      )}
      {!pending && !value && (
        <Note tone="warning">
          {trans.__('The jars were not checked for clashes.')}{' '}
          <ActionButton onClick={() => void check.again()}>
            {trans.__('Try again')}
          </ActionButton>
        </Note>
      )}
      {value && <FindingList findings={value} namesSubject />}
      {cluster && value?.length === 0 && (
        <Note>
          {trans.__(
            'No clash was found with these jars ahead of those of %1.',
            cluster.name
          )}
        </Note>
      )}
    </div>
  );
}
