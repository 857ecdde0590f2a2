import type { FailureReason } from '../../maven';
import type { Diagnosis, IService, ProbeResult } from './service';

/** Small, and in every repository that passes on Maven Central. */
export const SAMPLE_POM =
  'org/scala-lang/scala-library/2.12.18/scala-library-2.12.18.pom';

/** Requests a path of the service. The empty one is its own address. */
export type Visitor = (path: string) => Promise<ProbeResult>;

/** Tells a repository of the company's own jars from a wrong path: both lack the sample. */
export async function diagnoseRepository(
  service: IService,
  visit: Visitor
): Promise<Diagnosis> {
  const sample = await visit(SAMPLE_POM);
  if ('failure' in sample || ![200, 404].includes(sample.status)) {
    return faultOf(sample, service);
  }
  if (sample.status === 200) {
    return { type: sample.isPage ? 'web-page' : 'serves-public' };
  }
  const top = await visit('');
  const isAbsent = 'status' in top && top.status === 404;
  return { type: isAbsent && !service.isPublic ? 'wrong-path' : 'serves-own' };
}

/** `search` sends a real query, and gives null if that worked. */
export async function diagnoseSearch(
  search: () => Promise<FailureReason | null>,
  visit: Visitor
): Promise<Diagnosis> {
  const failure = await search();
  switch (failure) {
    case null:
      return { type: 'searches' };
    case 'denied':
      return { type: 'forbidden' };
    case 'bad-reply':
    case 'not-allowed':
      return { type: 'no-search' };
    case 'unreachable': {
      const cause = await visit('');
      return { type: 'failed', ...('failure' in cause ? cause : { failure }) };
    }
    default:
      return { type: 'failed', failure };
  }
}

/** Ambari's login is typed and never stored, so any answer of its own will do. */
export async function diagnoseAmbari(
  service: IService,
  visit: Visitor
): Promise<Diagnosis> {
  const top = await visit('');
  return 'failure' in top || top.status === 407 || top.status >= 500
    ? faultOf(top, service)
    : { type: 'answers' };
}

function faultOf(visit: ProbeResult, { hasLogin }: IService): Diagnosis {
  if ('failure' in visit) {
    return { type: 'failed', ...visit };
  }
  switch (visit.status) {
    case 401:
      return { type: hasLogin ? 'wrong-login' : 'needs-login' };
    case 403:
      return { type: hasLogin ? 'forbidden' : 'needs-login' };
    case 407:
      return { type: 'failed', failure: 'proxy-login' };
    case 429:
      return { type: 'failed', failure: 'throttled' };
    default:
      return { type: 'status', status: visit.status };
  }
}
