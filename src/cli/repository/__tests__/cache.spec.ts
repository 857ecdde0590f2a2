import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sparkPackages } from '../../../../jupyterlab_spark_deps/public_hosts.json';
import { AnswerCache } from '../cache';
import { CacheFolder } from '../cache-folder';

const folder = mkdtempSync(join(tmpdir(), 'spark-deps-cache-'));
afterEach(() => jest.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

it.each([
  [sparkPackages, 'g/a/1/a-1.pom', true],
  [sparkPackages, 'g/a/maven-metadata.xml', false],
  ['http://127.0.0.1/maven2', 'g/a/1/a-1.pom', false]
])('after a day, %s/%s is fresh: %s', (repository, path, fresh) => {
  const cache = new AnswerCache(new CacheFolder(folder));
  const request = { repository, path, want: 'text' } as const;
  cache.write(request, { status: 'found', value: '<project/>' });
  const tomorrow = Date.now() + 864e5;
  jest.spyOn(Date, 'now').mockReturnValue(tomorrow);
  expect(cache.read(request)).toMatchObject({ fresh });
});
