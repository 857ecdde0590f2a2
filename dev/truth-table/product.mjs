import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { resolveOnce } from '../oracle/product.mjs';
import { ROOT, STACK, write } from '../stack/paths.mjs';
import { SETTINGS } from './pairs.mjs';
import { sparkHome } from './spark-homes.mjs';

export const JAVA = 17;

const NO_CATALOGUE = replacing(
  /platform.catalogue.index\.ts$/,
  'export const CATALOGUE = [];'
);

/** The search for fixes changes no finding, and takes most of the time. */
const NO_FIXES = replacing(
  /analysis.fixes.find-fixes\.ts$/,
  'export const findFixes = async ({ findings }) => findings;'
);

function replacing(filter, contents) {
  return {
    name: filter.source,
    setup: ({ onLoad }) => onLoad({ filter }, () => ({ contents }))
  };
}

/** Bundles a module over `src`, with an empty catalogue, and returns the file. */
async function bundle(name, contents, plugins = []) {
  const outfile = join(STACK, 'truth-table', `${name}.cjs`);
  await build({
    stdin: { resolveDir: join(ROOT, 'src'), contents },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    logLevel: 'warning',
    plugins: [NO_CATALOGUE, ...plugins],
    outfile
  });
  return outfile;
}

/** Builds `spark-deps` with the catalogue off. Gives a function that runs it. */
export async function buildCommand({ repository, fixes }) {
  const command = await bundle(
    fixes ? 'spark-deps' : 'spark-deps-no-fixes',
    "import './cli/main';",
    fixes ? [] : [NO_FIXES]
  );
  return async (args, { spark, cache }) => {
    const { stdout, stderr, code } = await promisify(execFile)(
      process.execPath,
      [
        ...[command, ...args, '--spark-home', sparkHome(spark)],
        ...['--java', JAVA, '--repository', repository, '--cache', cache]
      ],
      { maxBuffer: 2 ** 28 }
    ).catch(failure => failure);
    if (!stdout || code > 1) {
      throw new Error(`spark-deps failed: ${stderr}`);
    }
    return stdout;
  };
}

/** A notebook that asks for a pair's library, and for any jars beside it. */
export function notebookOf({ job, library, jars }) {
  const conf = {
    'spark.jars.packages': library,
    'spark.jars': jars?.join(),
    ...SETTINGS[job]
  };
  const source = `%%configure -f\n${JSON.stringify({ conf }, null, 2)}`;
  return {
    nbformat: 4,
    nbformat_minor: 4,
    metadata: {
      kernelspec: { name: 'pysparkkernel', display_name: 'PySpark' }
    },
    cells: [
      {
        cell_type: 'code',
        source,
        metadata: {},
        outputs: [],
        execution_count: null
      }
    ]
  };
}

/** The findings of `spark-deps check` for each of one Spark's pairs. */
export async function checkPairs(pairs, spark, sparkDeps) {
  const folder = mkdtempSync(join(tmpdir(), 'truth-table-'));
  const paths = pairs.map((_, index) => join(folder, `${index}.ipynb`));
  pairs.forEach((pair, index) => write(paths[index], notebookOf(pair)));
  try {
    const cache = join(folder, 'cache');
    const { notebooks } = JSON.parse(
      await sparkDeps(['check', '--json', ...paths], {
        spark,
        cache
      })
    );
    return paths.map(
      path =>
        notebooks.find(each => basename(each.path) === basename(path)).findings
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

let library;

/** The parts of the product that give findings as data. */
export async function loadLibrary() {
  const modules = [
    'core/model/spec/spec',
    'core/model/translator',
    'core/notebook/edits/edits',
    'core/analysis/checks/cell-metadata',
    'core/analysis/checks/check',
    'core/analysis/checks/requests',
    'core/analysis/fixes/find-fixes',
    'core/messages/fixes',
    'cli/config',
    'cli/jars',
    'cli/checking/checker',
    'cli/checking/cluster',
    'cli/checking/repositories'
  ];
  const contents = modules.map(path => `export * from './${path}';`).join('');
  library ??= createRequire(import.meta.url)(await bundle('library', contents));
  return library;
}

/** What the checks on names and POMs find by themselves. */
export async function checkNames(pair, repository) {
  const product = await loadLibrary();
  const spec = { ...product.EMPTY_SPEC, packages: [pair.library] };
  const cluster = await product.clusterFromOptions(
    { sparkHome: sparkHome(pair.spark), java: JAVA },
    await product.loadConfig()
  );
  return product.checkSpec({
    spec,
    cluster,
    cellMetadata: product.EMPTY_CELL_METADATA,
    resolution: await resolveOnce(
      product.resolveRequestFor(spec, cluster, [repository])
    )
  });
}
