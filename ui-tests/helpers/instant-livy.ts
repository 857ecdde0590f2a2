import { json } from 'node:stream/consumers';
import { test as base, serve } from '../fixtures';

/** A stand-in for Livy with no Spark behind it, for tests of sessions' lives alone. */
export class InstantLivy {
  /** The body of every request that started a session, by its id. */
  readonly requests: any[] = [];
  readonly states = new Map<number, string>();
  refusesDelete = false;
  /** The state in which a session ends up. */
  outcome: (request: any) => string = () => 'idle';
  log: (request: any) => string[] = () => [];

  /** The ids of the sessions that Livy has. */
  get ids(): number[] {
    return [...this.states.keys()];
  }

  answer(method: string, url: string, body: unknown): [number, object] {
    const [, , name, part] = url.split(/[/?]/);
    const id = Number(name);
    if (name === undefined && method === 'POST') {
      const created = this.requests.push(body) - 1;
      this.states.set(created, this.outcome(body));
      return [201, { id: created, state: 'starting' }];
    }
    if (name === undefined) {
      return [200, { sessions: this.ids.map(id => this._describe(id)) }];
    }
    if (!this.states.has(id)) {
      return [404, { msg: 'Not found' }];
    }
    if (method === 'DELETE') {
      return this.refusesDelete
        ? [403, { msg: 'Forbidden' }]
        : [200, { deleted: this.states.delete(id) }];
    }
    if (part === 'statements') {
      const output = { status: 'ok', data: { 'text/plain': '' } };
      return [
        method === 'POST' ? 201 : 200,
        { id: 0, state: 'available', output }
      ];
    }
    return [200, this._describe(id)];
  }

  private _describe(id: number): object {
    const request = this.requests[id];
    const { kind } = request;
    return { id, kind, state: this.states.get(id), log: this.log(request) };
  }
}

/** `configure` sets sparkmagic's config file, for kernels that start after it. */
export const test = base.extend<{
  livy: InstantLivy & { configure(settings: object): void };
}>({
  livy: async ({ stack }, use) => {
    const livy = new InstantLivy();
    const server = await serve(async (request: any, response: any) => {
      const body = request.method === 'POST' ? await json(request) : null;
      const [status, reply] = livy.answer(request.method, request.url, body);
      response.writeHead(status).end(JSON.stringify(reply));
    });
    const configure = (settings: object) =>
      stack.sparkmagic.configure({
        kernel_python_credentials: { url: server.url, auth: 'None' },
        configurable_retry_policy_max_retries: 1,
        ...settings
      });
    configure({});
    await use(Object.assign(livy, { configure }));
    await server.stop();
  }
});
