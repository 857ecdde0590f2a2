import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { link } from '..';
import { classPath, jarOf, requested, zip, type Files } from './helpers';

const folder = fs.mkdtempSync(join(tmpdir(), 'bridges-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function compile(name: string, source: string): Files {
  fs.writeFileSync(join(folder, `${name}.java`), `package lib; ${source}`);
  const options = ['--release', '8', '-cp', '.', '-d', '.'];
  execFileSync('javac', [...options, `${name}.java`], { cwd: folder });
  const path = `lib/${name}.class`;
  return { [path]: fs.readFileSync(join(folder, path)) };
}

it('takes a super call to an abstract method for a break only between jars', async () => {
  compile('Base', 'public class Base { public void run() {} }');
  const sub = compile(
    'Sub',
    'public class Sub extends Base { public void run() { super.run(); } }'
  );
  const base = compile(
    'Base',
    'public abstract class Base { public abstract void run(); }'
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
