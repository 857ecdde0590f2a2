import type { Command } from 'commander';
import { canonicalRepository } from '../../core/maven';
import { REPOSITORIES_SETTING, splitList } from '../../core/model';
import { bareAddress, type IClusterProfile } from '../../core/platform';
import { chooseRepositories, type IConfig } from '../config';
import { parseRepository, RepositoryClient } from '../repository';

export interface IRepositoryOptions {
  readonly repository?: readonly string[];
  readonly offline?: boolean;
  readonly cache?: string;
  readonly sparkHome?: string;
}

/** The repositories that a call may contact. Close the client after use. */
export interface IOpenRepositories {
  readonly client: RepositoryClient;
  readonly urls: readonly string[];
  /** Those of the cluster's own setting, which a cell's value replaces. */
  readonly added: readonly string[];
  /** Those that we read with a login, which a jar's URL would lack. */
  readonly guarded: readonly string[];
  /** Whether the cluster has no others. */
  readonly known: boolean;
}

/** Declares the options that `openRepositories` reads. */
export function withRepositoryOptions(command: Command): Command {
  return command
    .option(
      '--repository <url>',
      'ask only the repositories named (repeatable)',
      (url: string, earlier: string[] = []) => [...earlier, url]
    )
    .option('--offline', 'contact nothing')
    .option('--cache <dir>', 'where downloads are kept');
}

/**
 * Those named in the call; else the admin's or the defaults, and then those
 * that the cluster adds. Never one that only a notebook names.
 */
export async function openRepositories(
  options: IRepositoryOptions,
  config: IConfig,
  { defaults }: Partial<IClusterProfile>
): Promise<IOpenRepositories> {
  const sparkHome = options.sparkHome ?? config.sparkHome;
  const chosen = await chooseRepositories(
    { ...config, sparkHome },
    options.repository
  );
  const urls = chosen.repositories.map(({ url }) => url);
  const added = splitList(
    options.repository ? '' : defaults?.[REPOSITORIES_SETTING]
  )
    .map(bareAddress)
    .filter(url => /^(https?|file):/.test(url) && URL.canParse(url))
    .filter(
      url => !urls.map(canonicalRepository).includes(canonicalRepository(url))
    );
  const listed = options.repository
    ? chosen.repositories.filter(({ url }) => isConfigured(url, config))
    : chosen.repositories;
  const client = new RepositoryClient({
    ...config,
    repositories: listed,
    unlisted: [...chosen.repositories, ...added.map(parseRepository)],
    cacheDirectory: options.cache ?? config.cacheDirectory,
    offline: options.offline
  });
  const guarded = chosen.repositories
    .filter(({ username, password }) => username ?? password)
    .map(({ url }) => canonicalRepository(url));
  return { client, urls, added, guarded, known: chosen.known };
}

function isConfigured(url: string, { repositories = [] }: IConfig): boolean {
  return repositories.some(
    each => canonicalRepository(each.url) === canonicalRepository(url)
  );
}
