import type { IArtifact } from '../../../maven';
import { formatCoordinate, type IFinding } from '../../../model';
import type { CheckContext } from './context';

const SPARKMAGIC_TIMEOUT_SECONDS = 60;
const WITHOUT_SPARKMAGIC = ['glue', 'synapse', 'fabric'];

/** What a session takes to start with nothing to download. */
const START_SECONDS = 20;

/** Ivy makes about eleven requests a module, one after another. */
const ASSUMED = { bytesPerSecond: 10_000_000, secondsPerModule: 0.4 };

/** A first start, with an empty cache on the Livy host, that sparkmagic won't wait for. */
export function checkDownload(context: CheckContext): IFinding[] {
  const { artifacts } = context.resolution;
  const timeout = context.startTimeoutSeconds ?? SPARKMAGIC_TIMEOUT_SECONDS;
  const seconds = Math.round(START_SECONDS + secondsFor(artifacts));
  const [heaviest] = context
    .byPackage(artifacts, formatCoordinate)
    .sort(([, a], [, b]) => secondsFor(b) - secondsFor(a));
  if (
    !heaviest ||
    seconds <= timeout ||
    WITHOUT_SPARKMAGIC.includes(context.cluster.platform ?? '')
  ) {
    return [];
  }
  return [
    {
      kind: 'timeout',
      severity: 'warning',
      subject: heaviest[0],
      problem: {
        type: 'slow-download',
        jars: artifacts.length,
        bytes: bytesOf(artifacts),
        seconds,
        timeout,
        assumed: ASSUMED
      },
      fixes: []
    }
  ];
}

function bytesOf(jars: readonly IArtifact[]): number {
  return jars.reduce((sum, jar) => sum + (jar.size ?? 0), 0);
}

function secondsFor(jars: readonly IArtifact[]): number {
  return (
    jars.length * ASSUMED.secondsPerModule +
    bytesOf(jars) / ASSUMED.bytesPerSecond
  );
}
