import { artifactory } from './artifactory';
import { nexus } from './nexus';
import { solr } from './solr';

/** By the `type` of an entry in the configuration's `searchHosts`. */
export const SEARCH_SERVICES = {
  central: solr({ isPortal: false }),
  'central-portal': solr({ isPortal: true }),
  nexus,
  artifactory
};

export type SearchHostType = keyof typeof SEARCH_SERVICES;

/** Such hosts stand in for each other. Every other one has a repository of its own. */
export function searchesCentral(type: SearchHostType): boolean {
  return type === 'central' || type === 'central-portal';
}
