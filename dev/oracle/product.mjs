import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, STACK } from '../stack/paths.mjs';

/** Bundles the resolver, its checks and the command's client, and loads them. */
export function loadProduct() {
  const outfile = join(STACK, 'resolver.cjs');
  buildSync({
    stdin: {
      resolveDir: join(ROOT, 'src'),
      contents: `export * from './core/maven/resolve/resolve';
        export * from './core/maven/resolve/fetch/cache';
        export * from './core/analysis/checks/resolution';
        export * from './core/model/spec/spec';
        export * from './cli/repository';`
    },
    bundle: true,
    platform: 'node',
    logLevel: 'warning',
    outfile
  });
  return createRequire(import.meta.url)(outfile);
}

let product;

/** Resolves a request as the command would, with an empty cache. */
export async function resolveOnce(request) {
  product ??= loadProduct();
  const cacheDirectory = mkdtempSync(join(tmpdir(), 'resolver-'));
  const client = new product.RepositoryClient({
    repositories: request.repositories.map(url => ({ url })),
    cacheDirectory,
    timeoutSeconds: 60
  });
  const resolution = await product.resolve({ java: 17, ...request }, client);
  client.close();
  rmSync(cacheDirectory, { recursive: true });
  return resolution;
}

/** A resolution in the form in which Spark's driver answers. */
export function outcomeOf({ artifacts, problems }) {
  return problems.length > 0
    ? { fails: JSON.stringify(problems) }
    : { jars: artifacts.map(jarName) };
}

export function jarName({ group, artifact, version, classifier }) {
  return `${group}_${artifact}-${version}${classifier ? `-${classifier}` : ''}.jar`;
}

/** Both fail, or both load the same jars with their modules in the same order. */
export function agree(ours, sparks) {
  if (ours.fails || sparks.fails) {
    return Boolean(ours.fails && sparks.fails);
  }
  // The order of one module's classified jars is that of a Java hash table.
  const names = ({ jars }) => [...new Set(jars)].sort().join();
  const modules = ({ jars }) =>
    [...new Set(jars.map(jar => jar.replace(/-\d.*/, '')))].join();
  return names(ours) === names(sparks) && modules(ours) === modules(sparks);
}
