import { sparkPackages } from '../../../../jupyterlab_spark_deps/public_hosts.json';
import { canonicalRepository } from '../../../core/maven';
import { AllowedHosts } from '../allowed-hosts';
import { defaultRepositories } from '../defaults';

jest.mock('node:os', () => ({ homedir: () => '/absent' }));

it('knows the default repositories as public, and by the names that mirrors use', async () => {
  jest.replaceProperty(process, 'env', {});
  const own = 'https://nexus.example.com/maven2';
  const repositories = [...(await defaultRepositories()), { url: own }];
  const mirrors = ['central', 'spark-packages'].map(name => ({
    url: `https://mirror.example.com/${name}`,
    of: [name]
  }));
  const allowedHosts = new AllowedHosts({ repositories, mirrors });
  const urls = repositories.map(({ url }) => canonicalRepository(url));
  expect(urls.map(url => allowedHosts.isPublic(url))).toEqual([
    true,
    true,
    false
  ]);
  expect(urls.map(url => allowedHosts.mirrorOf(url))).toEqual([
    ...mirrors,
    undefined
  ]);

  const claimed = [{ url: sparkPackages, public: false }];
  expect(
    new AllowedHosts({ repositories: claimed }).isPublic(sparkPackages)
  ).toBe(false);
});
