import type { OutgoingHttpHeaders } from 'node:http';
import { unescape } from 'node:querystring';

/** The configuration's proxy, which replaces the environment's. */
export interface IProxy {
  readonly url: string;
  readonly username?: string;
  readonly password?: string;
  /** Hosts and domains that are reached directly. */
  readonly except?: readonly string[];
}

/** The configured proxy, else the one of `https_proxy`, `http_proxy` and `no_proxy`. */
export function proxyFor(url: URL, configured?: IProxy): URL | undefined {
  const {
    url: address,
    except = [],
    username,
    password = ''
  }: IProxy = configured ?? {
    url: variable(`${url.protocol.slice(0, -1)}_proxy`),
    except: variable('no_proxy').split(',')
  };
  const port = url.port || (url.protocol === 'https:' ? 443 : 80);
  const hosts = [`.${url.hostname}`, `.${url.hostname}:${port}`];
  const exempt = except
    .map(name => name.trim().toLowerCase().replace(/^\./, ''))
    .some(
      name => name === '*' || hosts.some(host => host.endsWith(`.${name}`))
    );
  if (!address || exempt) {
    return undefined;
  }
  const proxy = new URL(
    address.includes('://') ? address : `http://${address}`
  );
  if (username) {
    proxy.username = encodeURIComponent(username);
    proxy.password = encodeURIComponent(password);
  }
  return proxy;
}

export function proxyLogin({ username, password }: URL): OutgoingHttpHeaders {
  const login = Buffer.from(unescape(`${username}:${password}`));
  return username
    ? { 'Proxy-Authorization': `Basic ${login.toString('base64')}` }
    : {};
}

function variable(name: string): string {
  return process.env[name] ?? process.env[name.toUpperCase()] ?? '';
}
