import { useEffect, useLayoutEffect, useState } from 'react';
import type { IKnownJar } from '../../core/jars/contents';
import { listJars, type IBroughtFiles } from '../../core/jars/listed';
import { jarPlaces } from '../../lab/checks/bytecode';
import { Latest } from '../../lab/checks/latest';
import { useServices, useStore } from '../common/context';

const NONE: readonly IKnownJar[] = [];

/** What the archives hold, however large they are. Undefined while they are being opened. */
export function useOpenedJars(
  brought: IBroughtFiles
): readonly IKnownJar[] | undefined {
  const { background, config } = useServices();
  const [survey] = useState(() => new Latest<readonly IKnownJar[]>());
  const { value, pending } = useStore(survey.state);
  useLayoutEffect(() => {
    const places = jarPlaces({}, config.get());
    const input = { brought, places, allowance: Infinity };
    survey.ask(
      listJars(brought),
      async options =>
        (await background.run('surveyJars', input, options)).value
    );
  }, [survey, brought, config, background]);
  useEffect(() => () => survey.cancel(), [survey]);
  return pending ? undefined : (value ?? NONE);
}
