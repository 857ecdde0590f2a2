import { link } from '..';
import { classPath, jarOf, requested, zip } from './helpers';
import { compile } from './javac';

it('blames a hidden class for what the cluster’s copy of it inherits', async () => {
  const earlier = compile(
    'package lib; public class Base { private void run() {} }',
    'package lib; public class Engine extends Base {}'
  );
  const later = compile(
    'package lib; public class Engine { public void run() {} }',
    'package lib; public class Starter { void start(Engine it) { it.run(); } }'
  );
  const { causes } = await link(
    classPath({
      user: [requested(jarOf('lib-2.0.jar', zip(later)))],
      cluster: [jarOf('lib-1.0.jar', zip(earlier))]
    })
  );
  expect(causes).toMatchObject([
    { type: 'shadowed', breaks: [{ kind: 'inaccessible' }] }
  ]);
});
