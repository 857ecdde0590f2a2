import React from 'react';
import '../../../style/bytecode.css';
import { wordDetails } from '../../core/messages';
import type { IFinding } from '../../core/model';
import { useServices } from '../common/context';
import { Disclosure } from '../common/controls';

/** The callers and the members behind a finding about linking. */
export function Breaks({
  finding
}: {
  finding: IFinding;
}): React.ReactElement | null {
  const { trans } = useServices();
  const details = wordDetails(finding.problem, trans);
  return details.length === 0 ? null : (
    <Disclosure title={trans.__('Missing classes and methods')}>
      <ul className="jp-SparkDeps-breaks">
        {details.map((detail, index) => (
          <li key={index}>{detail}</li>
        ))}
      </ul>
    </Disclosure>
  );
}
