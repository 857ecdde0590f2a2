import type { ICoordinate, IModule } from '../../model';

/** What would leave a path's segment, or shows an undefined property. */
const UNSAFE = /[\s\p{Cc}/\\?#%{}]|^\.*$/u;

/** Whether a text can be part of a file's name in a repository. */
export function isSafeName(name: string): boolean {
  return !UNSAFE.test(name);
}

export function isSafeModule({ group, artifact }: IModule): boolean {
  return (
    !/^\.|\.\.|\.$/.test(group) && isSafeName(group) && isSafeName(artifact)
  );
}

export function moduleFolder({ group, artifact }: IModule): string {
  return `${group.replaceAll('.', '/')}/${artifact}`;
}

/** The path of a release's files, up to the classifier. */
export function stemOf(
  release: ICoordinate,
  fileVersion = release.version
): string {
  const { artifact, version } = release;
  return `${moduleFolder(release)}/${version}/${artifact}-${fileVersion}`;
}
