import React, { useState } from 'react';
import type { IClusterProfile } from '../../core/platform';
import { useServices } from '../common/context';

const DOTTED = /^\d+\.\d+(\.\d+)?$/;
const WHOLE = /^[1-9]\d?$/;

/** Fields for a cluster that no profile describes. An empty one is unknown. */
export function CustomVersions({
  profile
}: {
  profile: IClusterProfile;
}): React.ReactElement {
  const { trans, clusters } = useServices();
  const field = (
    key: 'spark' | 'scala' | 'hadoop',
    label: string,
    example: string
  ): React.ReactElement => (
    <VersionField
      {...{ label, example }}
      pattern={DOTTED}
      value={profile[key]}
      onChange={value => clusters.setCustom({ ...profile, [key]: value })}
    />
  );
  return (
    <div className="jp-SparkDeps-versions">
      {field('spark', trans.__('Spark'), '3.5.1')}
      {field('scala', trans.__('Scala'), '2.12')}
      <VersionField
        label={trans.__('Java')}
        example="17"
        pattern={WHOLE}
        value={profile.java?.toString()}
        onChange={value =>
          clusters.setCustom({ ...profile, java: Number(value) || undefined })
        }
      />
      {field('hadoop', trans.__('Hadoop'), '3.3.4')}
    </div>
  );
}

function VersionField(props: {
  label: string;
  example: string;
  pattern: RegExp;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}): React.ReactElement {
  const { trans } = useServices();
  const [text, setText] = useState(props.value ?? '');
  return (
    <label>
      {props.label}
      <input
        className="jp-SparkDeps-input"
        value={text}
        placeholder={trans.__('such as %1', props.example)}
        aria-invalid={text !== '' && !props.pattern.test(text)}
        onChange={event => {
          const typed = event.target.value.trim();
          setText(typed);
          props.onChange(props.pattern.test(typed) ? typed : undefined);
        }}
      />
    </label>
  );
}
