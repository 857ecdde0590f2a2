import { useEffect, useLayoutEffect, useState } from 'react';
import type { IKnownJar } from '../../core/analysis/jars/contents';
import { listJars, type IResolvedFiles } from '../../core/analysis/jars/listed';
import { jarPlaces } from '../../lab/checks/bytecode';
import { Latest } from '../../lab/checks/latest';
import { useServices, useStore } from '../common/context';

const NONE: readonly IKnownJar[] = [];

/** What the archives hold, however large they are. Undefined while they are being opened. */
export function useOpenedJars(
  resolved: IResolvedFiles
): readonly IKnownJar[] | undefined {
  const { background, config } = useServices();
  const [scan] = useState(() => new Latest<readonly IKnownJar[]>());
  const { value, pending } = useStore(scan.state);
  useLayoutEffect(() => {
    const places = jarPlaces({}, config.get());
    const input = { resolved, places, allowance: Infinity };
    scan.ask(
      listJars(resolved),
      async options => (await background.run('scanJars', input, options)).value
    );
  }, [scan, resolved, config, background]);
  useEffect(() => () => scan.cancel(), [scan]);
  return pending ? undefined : (value ?? NONE);
}
