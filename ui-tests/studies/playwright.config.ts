import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

/** Tests that need JupyterHub, conda or large downloads. */
export default defineConfig(config, {
  testDir: '.',
  outputDir: '../test-results',
  workers: 1,
  timeout: 900_000
});
