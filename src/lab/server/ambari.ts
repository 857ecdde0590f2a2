import {
  AmbariError,
  type AmbariReply,
  type AmbariTransport
} from '../../core/admin';
import type { ServerClient, IServerRequest } from './request';

/** Typed by the user, and held only in the page's memory. */
export interface IAmbariLogin {
  readonly url: string;
  readonly username: string;
  readonly password: string;
}

/** The only addresses that the server extension contacts. */
export interface IAmbariAddresses {
  readonly configured: readonly string[];
  /** Those that this user typed and confirmed. */
  readonly confirmed: readonly string[];
}

export function ambariTransport(
  server: ServerClient,
  login: IAmbariLogin
): AmbariTransport {
  return (call, signal) =>
    request<AmbariReply>(server, 'call', {
      method: 'POST',
      body: { ...login, ...call },
      signal
    });
}

export function ambariAddresses(
  server: ServerClient
): Promise<IAmbariAddresses> {
  return request(server, 'addresses', {});
}

/** Never for an address that a notebook names: only for one that the user typed. */
export function setAmbariConsent(
  server: ServerClient,
  url: string,
  confirmed: boolean
): Promise<IAmbariAddresses> {
  const method = confirmed ? 'POST' : 'DELETE';
  return request(server, 'addresses', { method, body: { url } });
}

async function request<T>(
  server: ServerClient,
  route: string,
  options: IServerRequest
): Promise<T> {
  try {
    return await server.json<T>(`ambari/${route}`, options);
  } catch {
    options.signal?.throwIfAborted();
    throw new AmbariError({ type: 'no-answer', failure: 'no-server' });
  }
}
