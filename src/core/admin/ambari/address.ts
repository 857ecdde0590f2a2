/**
 * Ambari's address, from what a user typed or copied from its web page. Null
 * for anything else, and for an address that holds a login.
 */
export function parseAmbariAddress(typed: string): string | null {
  const text = typed.trim();
  let url: URL;
  try {
    url = new URL(text.includes('://') ? text : `https://${text}`);
  } catch {
    return null;
  }
  if (!/^https?:$/.test(url.protocol) || url.username || url.password) {
    return null;
  }
  const path = url.pathname.replace(/\/api\/v1(\/.*)?$/, '');
  return url.origin + path.replace(/\/$/, '');
}
