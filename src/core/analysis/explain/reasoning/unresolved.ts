import { formatCoordinate, parseCoordinate, type Fix } from '../../../model';
import { findLine, newestCompatible } from '../../../platform';
import {
  addRepository,
  exclude,
  fix,
  removePackage,
  replacePackage
} from '../../checks/resolution/fixes';
import { homeOf } from '../../checks/resolution/known-repositories';
import {
  cause,
  Confidence,
  withConfidence,
  type IFailureCause
} from '../cause';
import type { FailureContext } from '../context';

/** `group#artifact;version`, as Ivy writes a module. */
const MODULE = String.raw`([\w.-]{1,200})#([\w.-]{1,200});([^\s:!]{1,100})`;
export const NOT_FOUND = new RegExp(
  String.raw`(?:(?:::|dependency:|module not found:) +|^(?=\S+: not found))(?!org.apache.spark#spark-submit-parent)${MODULE}`
);
export const NO_FILE = new RegExp(
  String.raw`(?:download failed:|\[NOT FOUND *\]|\[FAILED *\]|::) ${MODULE}!`
);
const UNREACHABLE =
  /Server access error|Host \S+ not found|SERVER ERROR|CLIENT ERROR|proxy server that is not well configured|\[FAILED *\]|PKIX path|UnknownHostException/i;
const BAD_POM = /inconsistent module descriptor/;
const BINTRAY = /dl\.bintray\.com/;
const LOCAL_COPY =
  /local-(?:m2|ivy)-cache: tried|file:\S{0,300}\.m2[/\\]repository/;
const REMOTE_TRY = /==== (?:central|spark-packages|repo-\d+): tried/;
const CLASSIFIED_TRY =
  /-(?:tests|natives?|\$\{[\w.]+\}|(?:linux|osx|windows)-\w+)\.jar$/;

export function subjectOf(module: string, context: FailureContext): string {
  const [only, other] = context.spec.packages;
  const home = homeOf(module.slice(0, module.indexOf(':')));
  const needsHome = context
    .withProblem('needs-repository')
    .find(({ problem }) => problem.repositories.includes(home ?? ''));
  return (
    context.bringerOf(module) ??
    needsHome?.subject ??
    (only && !other ? only : module)
  );
}

export function halfFilled(
  confidence: Confidence,
  module: string,
  context: FailureContext
): IFailureCause {
  return cause(confidence, 'stale-cache', subjectOf(module, context), {
    type: 'cache-half-filled',
    modules: [module]
  });
}

/** The modules of all lines like this one that the same package brings. */
function siblingsOf(
  module: string,
  pattern: RegExp,
  context: FailureContext
): string[] {
  const subject = subjectOf(module, context);
  const modules = context.log.entries
    .flatMap(({ text }) => pattern.exec(text)?.slice(1).join(':') ?? [])
    .filter(other => subjectOf(other, context) === subject);
  return [...new Set([module, ...modules])];
}

export function notFound(
  module: string,
  context: FailureContext
): IFailureCause[] {
  const subject = subjectOf(module, context);
  const coordinate = parseCoordinate(module);
  const home = coordinate && homeOf(coordinate.group);
  // Every old Spark asks Bintray, which has closed, for whatever it can't find.
  const trouble = context.find(UNREACHABLE);
  const isUnreachable = trouble && !BINTRAY.test(trouble.input);
  const type = context.find(BAD_POM)
    ? 'ivy-bad-pom'
    : isUnreachable
      ? 'ivy-unreachable'
      : 'ivy-not-found';
  const modules = siblingsOf(module, NOT_FOUND, context);
  const foreseen = context
    .foreseen(['unresolved'])
    .filter(finding => finding.subject === subject);
  const fixes = [
    ...(home ? [fix(addRepository(home))] : []),
    ...(isUnreachable ? [] : corrections(module, context)),
    ...(foreseen[0]?.fixes ?? []),
    ...(context.spec.packages.includes(subject)
      ? [fix(removePackage(subject))]
      : [])
  ];
  return [
    ...withConfidence(
      Confidence.confirmed,
      context
        .foreseen(['cell-syntax'])
        .filter(finding => finding.severity === 'error')
        .filter(finding => finding.subject.includes(module))
    ),
    cause(
      Confidence.sure,
      'unresolved',
      subject,
      { type, modules },
      distinct(fixes)
    )
  ];
}

/** A build of the same library that is known to exist, and is compatible. */
function corrections(module: string, { spec, cluster }: FailureContext): Fix[] {
  const coordinate = parseCoordinate(module);
  const build =
    coordinate &&
    spec.packages.includes(module) &&
    findLine(coordinate) &&
    newestCompatible(coordinate, cluster);
  return build ? [fix(replacePackage(module, formatCoordinate(build)))] : [];
}

/** Two fixes that start with the same edit are the same advice. */
function distinct(fixes: readonly Fix[]): Fix[] {
  const keyOf = (each: Fix): string =>
    JSON.stringify(each.type === 'edit' ? each.edits[0] : each);
  const keys = fixes.map(keyOf);
  return fixes.filter((_, index) => keys.indexOf(keys[index]!) === index);
}

/** Ivy found the POM, and looks for the jar only in the same place. */
export function fileNotFetched(
  module: string,
  context: FailureContext
): IFailureCause[] {
  const subject = subjectOf(module, context);
  const modules = siblingsOf(module, NO_FILE, context);
  const wasLocal = context.find(LOCAL_COPY) !== null;
  const isUnreachable = !wasLocal && context.find(UNREACHABLE) !== null;
  const wasRemote = isUnreachable || (!wasLocal && context.find(REMOTE_TRY));
  const classified = context.find(CLASSIFIED_TRY)?.input.split('/').at(-1);
  const coordinate = parseCoordinate(module);
  const home = coordinate && homeOf(coordinate.group);
  const fixes =
    coordinate && subject !== module ? [fix(exclude(coordinate))] : [];
  const stale = cause(
    wasLocal
      ? Confidence.sure
      : wasRemote || home
        ? Confidence.possible
        : Confidence.likely,
    'stale-cache',
    subject,
    { type: 'cache-half-filled', modules }
  );
  const missing = cause(
    wasRemote || home ? Confidence.sure : Confidence.possible,
    'unresolved',
    subject,
    { type: isUnreachable ? 'ivy-unreachable' : 'ivy-no-jar', modules },
    fixes
  );
  if (wasLocal) {
    return [stale];
  }
  return [
    ...(classified
      ? [
          cause(
            Confidence.sure,
            'classifier',
            subject,
            { type: 'classified-jar-lost', file: classified },
            fixes
          )
        ]
      : []),
    ...withConfidence(
      Confidence.confirmed,
      context
        .withProblem('jar-missing')
        .filter(each => each.subject === subject)
    ),
    missing,
    ...(wasRemote ? [] : [stale])
  ];
}
