import React from 'react';
import '../../../style/session.css';
import type { IResolution } from '../../core/maven';
import { labelVerification, wordVerification } from '../../core/messages';
import { DEPENDENCY_LISTS, parseCoordinate, redact } from '../../core/model';
import {
  verifyOnDriver,
  verifyOnExecutor,
  type IAskedSession
} from '../../core/notebook';
import { baseName } from '../../core/platform';
import { useServices } from '../common/context';

/** Each dependency of a session, with its evidence. `brief` keeps that for the faults. */
export function VerificationList(props: {
  label: string;
  session: IAskedSession;
  resolution: IResolution | null;
  brief?: boolean;
}): React.ReactElement | null {
  const { label, session, resolution, brief } = props;
  const { trans } = useServices();
  const rows = DEPENDENCY_LISTS.flatMap(list =>
    [...new Set(session.spec[list])].map(item => ({
      item,
      name:
        (list === 'packages' && parseCoordinate(item)?.artifact) ||
        baseName(redact(item)),
      driver: verifyOnDriver(list, item, session, resolution),
      executor: verifyOnExecutor(list, item, session)
    }))
  );
  return rows.length === 0 ? null : (
    <ul className="jp-SparkDeps-verifications" aria-label={label}>
      {rows.map(({ item, name, driver, executor }, index) => (
        <li key={index} title={redact(item)}>
          <strong>{name}</strong>{' '}
          {driver ? labelVerification(driver, trans) : trans.__('not verified')}
          {driver && !(brief && driver.type === 'loaded') && (
            <p className="jp-SparkDeps-hint">
              {wordVerification(driver, 'driver', trans)}
            </p>
          )}
          {executor && (
            <p className="jp-SparkDeps-hint">
              {wordVerification(executor, 'executor', trans)}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
