import type { IEdition } from './edition';
import type { Files } from './fetch/files';
import type { Release } from './graph/release';
import { pathOf, type IDescriptor, type IFile } from './pom/descriptor';
import type { IArtifact, ModuleFault } from './resolution';

interface IWantedFile extends IFile {
  readonly optional?: boolean;
  /** Ivy throws if two requests for one path differ in this, or else in type. */
  readonly identity?: string;
}

const KNOWN = { status: 'found', value: null } as const;

/** What one kept release adds to the class path. */
export interface IReleaseFiles {
  readonly artifacts: readonly IArtifact[];
  readonly faults: readonly ModuleFault[];
  readonly lostPlainJar: boolean;
}

/** Picks a release's files, and makes sure that its repository has them. */
export async function locateFiles(
  release: Release,
  descriptor: IDescriptor,
  files: Files,
  edition: IEdition
): Promise<IReleaseFiles> {
  const { group, artifact, version, repository, stem } = descriptor;
  const wanted = wantedFiles(release, edition);
  const byPath = new Map<string, IWantedFile[]>();
  for (const file of wanted) {
    const path = pathOf(stem, file);
    byPath.set(path, [...(byPath.get(path) ?? []), file]);
  }
  const answers = await Promise.all(
    [...byPath].map(async ([path, wishes]) => ({
      path,
      wishes,
      answer: path.endsWith('.pom') ? KNOWN : await files.size(repository, path)
    }))
  );

  const artifacts: IArtifact[] = [];
  const faults: ModuleFault[] = [];
  for (const { path, wishes, answer } of answers) {
    const needed = wishes.some(file => !file.optional);
    const classifier = wishes[0]?.classifier;
    if (answer.status === 'failed') {
      const { reason } = answer;
      faults.push({ type: 'repository-failed', repository, reason });
    } else if (answer.status === 'missing') {
      if (needed) {
        faults.push({ type: 'missing-file', repository, path });
      }
    } else if (
      new Set(wishes.map(file => file.identity ?? file.type)).size > 1
    ) {
      faults.push({ type: 'ivy-crash' });
    }
    const there =
      answer.status === 'found' || (answer.status === 'failed' && needed);
    if (there && path.endsWith('.jar')) {
      const size = answer.status === 'found' ? answer.value : null;
      const jar = { group, artifact, version, repository, path, size };
      artifacts.push(classifier ? { ...jar, classifier } : jar);
    }
  }
  return { artifacts, faults, lostPlainJar: losesPlainJar(release, wanted) };
}

/** Naming any file by classifier or type takes the place of the main one. */
function wantedFiles(release: Release, { ivy }: IEdition): IWantedFile[] {
  const { demand, descriptor, inherited } = release;
  const main =
    descriptor?.mainFile && release.needs('master')
      ? [descriptor.mainFile]
      : [];
  const mixed =
    ivy === '2.5.1' && (demand.mixed || release.inherits(each => each.mixed));
  const named = demand.files.length > 0;
  const own = [...(mixed || !named ? main : []), ...demand.files];
  const ofLosers = [...(mixed || named ? inherited : [])].flatMap(
    ([evicted, { files }]) =>
      files
        .filter(file => !demand.files.some(each => isSameFile(each, file)))
        .map(file => ({
          ...file,
          optional: true,
          identity: `${file.type} ${file.namedBy} ${evicted}`
        }))
  );
  return [...own, ...ofLosers];
}

function isSameFile(a: IFile, b: IFile): boolean {
  return a.type === b.type && a.classifier === b.classifier;
}

function losesPlainJar(release: Release, wanted: readonly IFile[]): boolean {
  const main = release.descriptor?.mainFile;
  return (
    main?.extension === 'jar' &&
    !main.optional &&
    release.demand.files.length > 0 &&
    (release.demand.wantsMainFile ||
      release.inherits(each => each.wantsMainFile)) &&
    !wanted.some(file => file.extension === 'jar' && !file.classifier)
  );
}
