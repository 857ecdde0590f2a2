import { join } from 'node:path';
import { PYTHON, STACK } from './paths.mjs';
import { run } from './processes.mjs';
import { unlessCurrent } from './stamps.mjs';

/** What tests pack into an environment, and the tool that packs it. */
const PACKAGES = ['rapidfuzz', 'venv-pack'];

/** Fills a folder from which pip installs with no index, and returns it. */
export function fetchWheels() {
  const folder = join(STACK, 'wheels');
  unlessCurrent(folder, PACKAGES, () =>
    run(PYTHON, ['-m', 'pip', 'download', '--quiet', '-d', folder, ...PACKAGES])
  );
  return folder;
}
