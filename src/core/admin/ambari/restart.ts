import * as z from 'zod/mini';
import { AmbariError } from './api';
import type { AmbariCluster } from './cluster';

/** One component on one host, such as a Livy server. */
export interface IHostComponent {
  readonly service: string;
  readonly component: string;
  readonly host: string;
}

export interface IAffected {
  readonly toRestart: readonly IHostComponent[];
  /** Those of them that should be running, and are not. */
  readonly down: readonly IHostComponent[];
  /** Left alone, as Ambari itself would. */
  readonly inMaintenance: readonly IHostComponent[];
}

export interface IRestartProgress {
  /** Ambari's number for the operation. */
  readonly id: number;
  readonly state: 'running' | 'completed' | 'failed';
  readonly percent: number;
  readonly failed: readonly Omit<IHostComponent, 'service'>[];
}

export interface IRestartOptions {
  readonly onProgress: (progress: IRestartProgress) => void;
  /** Waits between two looks. */
  readonly pause: () => Promise<void>;
  /** Ends the watching. Ambari goes on. */
  readonly signal?: AbortSignal;
}

const FAILED = ['FAILED', 'TIMEDOUT', 'ABORTED', 'SKIPPED_FAILED'];
/** A restart outlasts a hiccup of the network, so watching it should too. */
const MISSED_LOOKS = 5;

const ROLES = z.object({
  service_name: z.string(),
  component_name: z.string(),
  host_name: z.string(),
  state: z.optional(z.string()),
  desired_state: z.optional(z.string()),
  stale_configs: z.optional(z.boolean()),
  maintenance_state: z.optional(z.string())
});
const COMPONENTS = z.object({ items: z.array(z.object({ HostRoles: ROLES })) });
const ACCEPTED = z.object({ Requests: z.object({ id: z.number() }) });
const TASK = z.object({
  role: z.string(),
  host_name: z.string(),
  status: z.string()
});
const REQUEST = z.object({
  Requests: z.object({
    request_status: z.string(),
    progress_percent: z.number()
  }),
  tasks: z.optional(z.array(z.object({ Tasks: TASK })))
});

/**
 * The components of Spark and Livy that run with an older configuration or are
 * down, and no other service's. Those of a `failed` restart count too, as Ambari
 * learns of their state only later.
 */
export async function findAffected(
  cluster: AmbariCluster,
  spark: string,
  failed: IRestartProgress['failed'] = [],
  signal?: AbortSignal
): Promise<IAffected> {
  const query = { fields: fieldsOf('HostRoles', ROLES) };
  const { items } = await cluster.get(
    '/host_components',
    query,
    COMPONENTS,
    signal
  );
  const all = items.map(({ HostRoles: roles }) => ({
    service: roles.service_name,
    component: roles.component_name,
    host: roles.host_name,
    stale: roles.stale_configs,
    // A client, and a server that was stopped on purpose, are meant to be `INSTALLED`.
    isDown: roles.desired_state === 'STARTED' && roles.state === 'INSTALLED',
    maintained: (roles.maintenance_state ?? 'OFF') !== 'OFF'
  }));
  const own = spark.toUpperCase();
  const isNamedSo = all.some(({ service }) => service === own);
  const services = new RegExp(`^(${isNamedSo ? own : 'SPARK\\d*'}|LIVY\\d*)$`);
  const affected = all.filter(
    ({ service, component, host, stale, isDown }) =>
      services.test(service) &&
      (stale ||
        isDown ||
        failed.some(each => each.component === component && each.host === host))
  );
  const toRestart = affected.filter(({ maintained }) => !maintained);
  return {
    toRestart,
    down: toRestart.filter(({ isDown }) => isDown),
    inMaintenance: affected.filter(({ maintained }) => maintained)
  };
}

/** The hosts of each component. */
export function byComponent(
  components: readonly IHostComponent[]
): { service: string; component: string; hosts: string[] }[] {
  const groups = new Map<string, ReturnType<typeof byComponent>[number]>();
  for (const { service, component, host } of components) {
    const group = groups.get(component) ?? { service, component, hosts: [] };
    group.hosts.push(host);
    groups.set(component, group);
  }
  return [...groups.values()];
}

/** Restarts exactly these, and settles when Ambari has finished. */
export async function restart(
  cluster: AmbariCluster,
  components: readonly IHostComponent[],
  options: IRestartOptions
): Promise<IRestartProgress> {
  const body = {
    RequestInfo: {
      command: 'RESTART',
      context: 'Restart Spark for spark-deps',
      operation_level: { level: 'HOST_COMPONENT', cluster_name: cluster.name }
    },
    'Requests/resource_filters': byComponent(components).map(group => ({
      service_name: group.service,
      component_name: group.component,
      hosts: group.hosts.join(',')
    }))
  };
  const call = { method: 'POST', path: '/requests', body } as const;
  const { id } = (await cluster.call(call, ACCEPTED)).Requests;
  return watch(cluster, id, options);
}

async function watch(
  cluster: AmbariCluster,
  id: number,
  { onProgress, pause, signal }: IRestartOptions
): Promise<IRestartProgress> {
  let progress: IRestartProgress = {
    id,
    state: 'running',
    percent: 0,
    failed: []
  };
  let missed = 0;
  onProgress(progress);
  while (progress.state === 'running') {
    await pause();
    signal?.throwIfAborted();
    try {
      progress = await look(cluster, id, signal);
      missed = 0;
      onProgress(progress);
    } catch (error) {
      // Trying a refused login again could lock the account.
      const mayPass =
        error instanceof AmbariError && error.problem.type !== 'denied';
      if (!mayPass || ++missed === MISSED_LOOKS) {
        throw error;
      }
    }
  }
  return progress;
}

async function look(
  cluster: AmbariCluster,
  id: number,
  signal?: AbortSignal
): Promise<IRestartProgress> {
  const fields = [
    fieldsOf('Requests', REQUEST.shape.Requests),
    fieldsOf('tasks/Tasks', TASK)
  ].join(',');
  const { Requests, tasks = [] } = await cluster.get(
    `/requests/${id}`,
    { fields },
    REQUEST,
    signal
  );
  const status = Requests.request_status;
  const unfinished = FAILED.includes(status) ? 'failed' : 'running';
  return {
    id,
    state: status === 'COMPLETED' ? 'completed' : unfinished,
    percent: Requests.progress_percent,
    failed: tasks
      .filter(({ Tasks }) => FAILED.includes(Tasks.status))
      .map(({ Tasks }) => ({ component: Tasks.role, host: Tasks.host_name }))
  };
}

/** Asks Ambari for what a shape reads, and nothing else. */
function fieldsOf(category: string, { shape }: z.ZodMiniObject): string {
  return Object.keys(shape)
    .map(name => `${category}/${name}`)
    .join(',');
}
