import { cause, Confidence, withConfidence } from '../cause';
import { homeOfClass, isWithin } from '../knowledge/classes';
import { wrapperIn } from '../knowledge/python';
import { builtForOther, incompatibilities } from '../reasoning/versions';
import { defineRules } from './rule';

/** What code for another version throws, when it gets as far as running. */
const ODD =
  /MatchError|ClassCastException|NoSuchMethodException|NoSuchFieldException|ExceptionInInitializerError|NotImplementedError|InstantiationException|ScalaReflectionException|IllegalArgumentException(?:: null)?$|Py4JException: (?:Method|Constructor)/;
/** The log does give a reason, and it is not a dependency. */
const OTHER_REASON =
  /OutOfMemory|memory limit|above the max threshold|unknown queue|[Qq]ueue's AM resource limit|[Kk]illed by user|GSSException|Kerberos|AccessControlException|AuthorizationException|No space left|Invalid (?:maximum|initial) heap|must be at least|Size must be specified/;
const ON_YARN = /application_\d+|YARN Diagnostics: ?\S|exitCode|AM Container/;

/** Lines that tell of a failure, but hardly of its cause. */
export const VAGUE_RULES = defineRules([
  {
    pattern:
      /Provider ([\w.$]+) could not be instantiated|DataSourceRegister: ([\w.$]+) Unable to get|incompatible DataSourceRegister|is not a valid Spark SQL Data Source(?<=([\w.]+) is not a valid Spark SQL Data Source)/,
    explain: (groups, _, context) => {
      const name = groups.find(Boolean) ?? 'DataSourceRegister';
      const library = context.ownerOf(name);
      if (groups[2] && !library && homeOfClass(name).type !== 'library') {
        return [];
      }
      return [
        ...incompatibilities(library, context, Confidence.likely),
        ...builtForOther(
          'spark',
          Confidence.lastResort,
          { library, name },
          context
        ),
        ...builtForOther(
          'scala',
          Confidence.lastResort,
          { library, name },
          context
        )
      ];
    }
  },
  {
    pattern: /Py4JException: (?:Method|Constructor)/,
    explain: (_, { pythonFiles }, context) => {
      const wrapper = wrapperIn(pythonFiles);
      if (!wrapper) {
        return null;
      }
      const library = wrapper.library.name;
      const listed = context.listed(wrapper);
      return [
        ...(listed
          ? incompatibilities(listed, context, Confidence.likely)
          : []),
        cause(Confidence.possible, 'linkage', listed?.item ?? library, {
          type: 'wrapper-disagrees',
          library
        })
      ];
    }
  },
  {
    pattern: ODD,
    explain: (_, { frames, text }, context) => {
      const named = text.match(/[\w$]{1,100}(?:\.[\w$]{1,100}){2,30}/g) ?? [];
      const library = context.callerIn([...frames, ...named]);
      const isOfSpark =
        frames.length === 0 &&
        named.some(name => isWithin(name, 'org.apache.spark'));
      return library
        ? incompatibilities(library, context, Confidence.likely)
        : incompatibilities(undefined, context, Confidence.lastResort).filter(
            ({ finding }) => isOfSpark && finding.severity === 'error'
          );
    }
  },
  {
    pattern:
      /unexpectedly reached final status|Java gateway process exited|JAVA_GATEWAY_EXITED|Session isn't active|Interpreter died|exited with +exitCode: \d|spark-submit start failed/,
    explain: (_, __, context) => {
      if (context.find(OTHER_REASON)) {
        return [];
      }
      const fatal = [
        ...context.foreseen([
          'unresolved',
          'classifier',
          'location',
          'cell-syntax'
        ]),
        ...context.withProblem('scala-reflect', 'needs-exclusions')
      ].filter(({ severity }) => severity !== 'info');
      const log = context.find(ON_YARN) ? 'driver' : 'livy';
      const suspects = [
        ...fatal,
        ...incompatibilities(undefined, context).map(each => each.finding)
      ];
      return [
        ...withConfidence(Confidence.lastResort, suspects.slice(0, 3)),
        cause(Confidence.lastResort, 'unchecked', 'Livy', {
          type: 'log-needed',
          log
        })
      ];
    }
  }
]);
