// Rewrites the table of the JDK's API from the newest JDK at hand:
//   node dev/jdk-signatures.mjs JAVA_HOME
import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../src/core/jvm', import.meta.url));
const [javaHome] = process.argv.slice(2);
if (!javaHome) {
  console.error('Usage: node dev/jdk-signatures.mjs JAVA_HOME');
  process.exit(2);
}

const { outputFiles } = await build({
  stdin: {
    contents: "export * from './jdk/generate'; export * from './zip/source';",
    resolveDir: folder
  },
  bundle: true,
  format: 'esm',
  write: false
});
const { tabulateJdk, sourceOfBytes } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);
const ctSym = sourceOfBytes(readFileSync(join(javaHome, 'lib', 'ct.sym')));
const table = await tabulateJdk(ctSym);
writeFileSync(
  join(folder, 'jdk', 'signatures.json'),
  `${JSON.stringify(table, null, 2)}\n`
);
console.log(`Java ${table.oldest} to ${table.newest}`);
