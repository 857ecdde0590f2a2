import React, { useEffect, useId, useState } from 'react';
import '../../../style/ambari.css';
import { AmbariCluster, parseAmbariAddress } from '../../core/admin';
import { wordAmbariError } from '../../core/messages';
import {
  ambariAddresses,
  ambariTransport,
  setAmbariConsent,
  type IAmbariAddresses
} from '../../lab/server/ambari';
import { useServices } from '../common/context';
import { ActionButton, Note } from '../common/controls';
import { useTask } from '../common/work';

const EXAMPLE_ADDRESS = 'https://CLUSTER.azurehdinsight.net';

export interface IAmbariLoginProps {
  /** The button's label. */
  readonly action: string;
  /** The form stays busy until this settles, and shows what it rejects with. */
  readonly onOpen: (
    cluster: AmbariCluster,
    signal: AbortSignal
  ) => Promise<void> | void;
}

/** Asks for an address and a login. It takes no address from its caller, and so none from a notebook. */
export function AmbariLogin({
  action,
  onOpen
}: IAmbariLoginProps): React.ReactElement {
  const { trans, server } = useServices();
  const task = useTask();
  const listId = useId();
  const [addresses, setAddresses] = useState<IAmbariAddresses>({
    configured: [],
    confirmed: []
  });
  const [typed, setTyped] = useState('');
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [ticked, setTicked] = useState<string | null>(null);
  useEffect(() => {
    // Without the server extension, connecting says what is wrong.
    ambariAddresses(server).then(setAddresses, () => undefined);
  }, [server]);

  const known = [...addresses.configured, ...addresses.confirmed];
  const url = parseAmbariAddress(typed);
  const isNew = url !== null && !known.includes(url);
  const ready = url && username && password && (!isNew || ticked === url);

  function connect(): void {
    if (!ready) {
      return;
    }
    task.run(async ({ signal }) => {
      if (isNew) {
        setAddresses(await setAmbariConsent(server, url, true));
      }
      const transport = ambariTransport(server, { url, username, password });
      await onOpen(await AmbariCluster.open(transport, signal), signal);
      setPassword('');
    });
  }

  function forget(address: string): void {
    setTicked(null);
    task.run(async () =>
      setAddresses(await setAmbariConsent(server, address, false))
    );
  }

  const field = (value: string, set: (value: string) => void) => ({
    className: 'jp-SparkDeps-input',
    value,
    autoComplete: 'off',
    spellCheck: false,
    onChange: (event: React.ChangeEvent<HTMLInputElement>) =>
      set(event.target.value),
    onKeyDown: (event: React.KeyboardEvent) => {
      if (event.key === 'Enter') {
        event.preventDefault();
        connect();
      }
    }
  });

  return (
    <div className="jp-SparkDeps-ambariLogin">
      <label>
        {trans.__('Ambari’s address')}
        <input
          {...field(typed, setTyped)}
          list={listId}
          placeholder={known[0] ?? EXAMPLE_ADDRESS}
          aria-invalid={typed !== '' && url === null}
        />
      </label>
      <datalist id={listId}>
        {[...new Set(known)].map(address => (
          <option key={address} value={address} />
        ))}
      </datalist>
      <label>
        {trans.__('User name')}
        <input {...field(username, setUsername)} />
      </label>
      <label>
        {trans.__('Password')}
        <input {...field(password, setPassword)} type="password" />
      </label>
      {typed !== '' && url === null && (
        <Note tone="error">
          {trans.__('Give an http or https address, without a login in it.')}
        </Note>
      )}
      {url?.startsWith('http:') && (
        <Note tone="warning">
          {trans.__('With http, the password travels unencrypted.')}
        </Note>
      )}
      {isNew && (
        <label data-wide>
          <input
            type="checkbox"
            checked={ticked === url}
            onChange={event => setTicked(event.target.checked ? url : null)}
          />
          {trans.__('Let the Jupyter server send this login to %1', url)}
        </label>
      )}
      <div className="jp-SparkDeps-actions">
        <ActionButton
          disabled={!ready}
          onClick={task.pending ? task.cancel : connect}
        >
          {task.pending ? trans.__('Cancel') : action}
        </ActionButton>
        {url && addresses.confirmed.includes(url) && !task.pending && (
          <ActionButton onClick={() => forget(url)}>
            {trans.__('Forget this address')}
          </ActionButton>
        )}
      </div>
      <div role="status">
        {task.error ? (
          <Note tone="error">{wordAmbariError(task.error, trans)}</Note>
        ) : (
          <span className="jp-SparkDeps-hint">
            {task.pending
              ? trans.__('Asking Ambari…')
              : trans.__('The login is not stored.')}
          </span>
        )}
      </div>
    </div>
  );
}
