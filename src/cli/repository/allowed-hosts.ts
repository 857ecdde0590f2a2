import publicHosts from '../../../jupyterlab_spark_deps/public_hosts.json';
import {
  canonicalRepository,
  isReleased,
  type Fetched
} from '../../core/maven';
import type { IMirror, IRepository } from './repository';

export interface IAllowedHostsOptions {
  /** Those that the configuration names, or its defaults. */
  readonly repositories: readonly IRepository[];
  readonly mirrors?: readonly IMirror[];
  /** Further URLs under which a redirect may lead. */
  readonly redirectTargets?: readonly string[];
  /** The configuration's `offline`. */
  readonly ownHostsOnly?: boolean;
  readonly privateGroups?: readonly string[];
}

/**
 * Which host answers for a repository, and what it may be asked, as in the
 * server's `allowed_hosts.py`. Takes canonical URLs. The company's own hosts are
 * those that the configuration names.
 */
export class AllowedHosts {
  constructor(private readonly _options: IAllowedHostsOptions) {
    const { repositories, mirrors = [], redirectTargets = [] } = _options;
    const hosts: IRepository[] = [
      ...repositories,
      ...mirrors,
      ...redirectTargets.map(url => ({ url }))
    ];
    for (const host of hosts.reverse()) {
      const url = canonicalRepository(host.url);
      this._isPublic.set(url, host.public ?? isWellKnown(url));
    }
  }

  mirrorOf(repository: string): IMirror | undefined {
    const named = (name: string | null): IMirror | undefined =>
      this._options.mirrors?.find(({ of }) =>
        of.some(each => canonicalRepository(each) === name)
      );
    return named(repository) ?? named(nameOf(repository));
  }

  isPublic(url: string): boolean {
    return this._isPublic.get(url) ?? true;
  }

  /** Whether `offline` forbids any request to it. */
  isClosed(url: string): boolean {
    return Boolean(this._options.ownHostsOnly) && this.isPublic(url);
  }

  /** Whether a path names a private group, and the host is public. */
  withholds(url: string, path: string): boolean {
    const { privateGroups = [] } = this._options;
    return (
      this.isPublic(url) &&
      privateGroups.some(group => words(path).includes(words(group)))
    );
  }

  /** Stands in for a request that is withheld. An unlisted host may well have the file. */
  privateAnswer(url: string): Fetched<never> {
    return this._isPublic.has(url)
      ? { status: 'missing' }
      : { status: 'failed', reason: 'private' };
  }

  private readonly _isPublic = new Map<string, boolean>();
}

/** Central and Spark Packages never replace a release. Any other repository may. */
export function isImmutable(repository: string, path: string): boolean {
  return nameOf(repository) !== null && isReleased(path);
}

function isWellKnown(url: string): boolean {
  const host = URL.canParse(url) ? `.${new URL(url).hostname}` : '';
  return publicHosts.domains.some(domain => host.endsWith(`.${domain}`));
}

/** Central has several addresses, which all end alike. */
function nameOf(repository: string): string | null {
  if (repository === publicHosts.sparkPackages) {
    return 'spark-packages';
  }
  return isWellKnown(repository) && new URL(repository).pathname === '/maven2'
    ? 'central'
    : null;
}

/** `com.acme` and `com/Acme/` both hold ` com acme `. */
function words(text: string): string {
  return ` ${(text.toLowerCase().match(/[a-z0-9]+/g) ?? []).join(' ')} `;
}
