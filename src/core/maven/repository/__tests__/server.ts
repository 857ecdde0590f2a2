import {
  createServer,
  type IncomingMessage,
  type ServerResponse
} from 'node:http';
import type { AddressInfo } from 'node:net';

export type Route = (
  response: ServerResponse,
  request: IncomingMessage
) => void;

export const POM = '<project><artifactId>a</artifactId></project>';

export const reply =
  (status: number, body: string | Buffer = '', headers = {}): Route =>
  response =>
    response
      .writeHead(status, {
        'Content-Length': Buffer.byteLength(body),
        ...headers
      })
      .end(body);

export const redirect = (location: string) => reply(302, '', { location });

export const hang: Route = () => undefined;

/** A loopback host that records its requests, and answers 404 unless told otherwise. */
export async function startHost() {
  const routes = new Map<string, Route>();
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    const path = request.url!.split('?')[0];
    (routes.get(path) ?? reply(404, 'Not found'))(response, request);
  });
  await new Promise<void>(resolve => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    routes,
    requests,
    dropConnections: () => server.closeAllConnections(),
    stop() {
      server.close();
      server.closeAllConnections();
    }
  };
}

export type Host = Awaited<ReturnType<typeof startHost>>;

export const sleep = (ms: number) =>
  new Promise(resolve => setTimeout(resolve, ms));

export async function until(condition: () => unknown): Promise<void> {
  for (
    const deadline = Date.now() + 60_000;
    !(await condition());
    await sleep(20)
  ) {
    if (Date.now() > deadline) {
      throw new Error(`Never true: ${condition}`);
    }
  }
}
