import { setMaxListeners } from 'node:events';
import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http';
import { urlToHttpOptions } from 'node:url';
import { proxyFor, proxyLogin, type IProxy } from './proxy';

type Transport = (url: URL, options: RequestOptions) => ClientRequest;

/** Kept-alive connections. An idle one does not keep the process running. */
export class Connections {
  constructor(private readonly _proxy?: IProxy) {}

  /** Resolves once the headers have come. */
  async request(url: URL, options: RequestOptions): Promise<IncomingMessage> {
    const transport = this._transports.get(url.origin) ?? this._open(url);
    this._transports.set(url.origin, transport);
    const outgoing = (await transport)(url, options);
    return new Promise((resolve, reject) => {
      let answered = false;
      outgoing.on('response', response => {
        answered = true;
        resolve(response);
      });
      outgoing.on('error', (error: NodeJS.ErrnoException) => {
        // A server may close an idle connection just as it is used again.
        if (!answered && outgoing.reusedSocket && error.code === 'ECONNRESET') {
          resolve(this.request(url, options));
        } else {
          reject(error);
        }
      });
      outgoing.end();
    });
  }

  /** Closes the tunnels, including those that a proxy has not opened yet. */
  close(): void {
    this._closing.abort();
  }

  private async _open(target: URL): Promise<Transport> {
    const proxy = proxyFor(target, this._proxy);
    if (proxy && target.protocol === 'https:') {
      setMaxListeners(Infinity, this._closing.signal);
      return tunnel(proxy, this._closing.signal);
    }
    // TLS is loaded only where it is needed, to keep the start quick.
    const { Agent, request } = await ((proxy ?? target).protocol === 'https:'
      ? import('node:https')
      : import('node:http'));
    const agent = new Agent({ keepAlive: true });
    if (!proxy) {
      return (url, options) => request(url, { ...options, agent });
    }
    return (url, options) =>
      request(proxy.origin, {
        ...options,
        agent,
        path: url.origin + url.pathname + url.search,
        headers: { ...options.headers, Host: url.host, ...proxyLogin(proxy) }
      });
  }

  private readonly _transports = new Map<string, Promise<Transport>>();
  private readonly _closing = new AbortController();
}

async function tunnel(proxy: URL, signal: AbortSignal): Promise<Transport> {
  const { HttpsProxyAgent } = await import('https-proxy-agent');
  const https = await import('node:https');
  const tls = await import('node:tls');
  const agent = new HttpsProxyAgent(proxy.origin, {
    keepAlive: true,
    headers: proxyLogin(proxy),
    signal
  });
  return (url, options) => {
    const request = https.request(url, {
      ...options,
      agent,
      // For an IP address, the agent would compare the certificate with the proxy's name.
      checkServerIdentity: (_, certificate) =>
        tls.checkServerIdentity(
          urlToHttpOptions(url).hostname ?? '',
          certificate
        )
    });
    // The agent passes a proxy's refusal on as the response, where a 404 would mean "missing".
    return request.on('proxyConnect', ({ statusCode }: IncomingMessage) => {
      if (statusCode !== 200) {
        request.emit('error', new Error(`The proxy answered ${statusCode}.`));
      }
    });
  };
}
