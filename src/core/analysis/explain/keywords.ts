import type { IWanted } from './problems';

/** Parts of package names that tell no library from another. */
const COMMON_PARTS =
  /^(?:[a-z]{2}|com|org|net|dev|edu|apache|github|spark|sql|hadoop|execution|datasources?|shuffle)$/;
const PARTS_USED = 2;

/** What to type into the search box to find a provider. Empty where nothing is known. */
export function keywordsFor({ what, name }: IWanted): string {
  if (what === 'jdbc-driver') {
    return name.startsWith('jdbc:') ? `${name.slice('jdbc:'.length)} jdbc` : '';
  }
  if (what === 'file-system') {
    return `hadoop ${name}`;
  }
  if (what === 'data-source' && !name.includes('.')) {
    return `spark ${name}`;
  }
  return name
    .split('.')
    .filter(part => /^[a-z]/.test(part) && !COMMON_PARTS.test(part))
    .slice(0, PARTS_USED)
    .join(' ');
}
