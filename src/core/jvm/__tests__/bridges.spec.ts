import { link } from '../link/link';
import { classPath, jarOf, only, requested, zip, type Files } from './helpers';
import { compile } from './javac';

it('takes a super call to an abstract method for a break only between jars', async () => {
  const sub = only(
    compile(
      'package lib; public class Base { public void run() {} }',
      'package lib; public class Sub extends Base { public void run() { super.run(); } }'
    ),
    /Sub/
  );
  const base = compile(
    'package lib; public abstract class Base { public abstract void run(); }'
  );
  const breaksIn = async (...jars: Files[]) => {
    const user = jars.map((files, i) =>
      requested(jarOf(`${i}.jar`, zip(files)))
    );
    const { causes } = await link(classPath({ user }));
    return causes.flatMap(({ breaks }) => breaks.map(({ kind }) => kind));
  };
  expect(await breaksIn(sub, base)).toEqual(['now-abstract']);
  expect(await breaksIn({ ...sub, ...base })).toEqual([]);
});
