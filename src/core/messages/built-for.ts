import type { ITrans } from '../model';
import { rangeEnds, type IBuiltFor, type VersionRange } from '../platform';

/** `3.3`, `3.1 to 3.3`, `3.5.3+`: what follows the word "Spark" in a sentence. */
export function describeRange(range: VersionRange, trans: ITrans): string {
  const [from, to] = rangeEnds(range);
  if (from === to) {
    return from;
  }
  if (from === '') {
    return trans.__('%1 or earlier', to);
  }
  return to === '' || from.startsWith(`${to}.`)
    ? `${from}+`
    : trans.__('%1 to %2', from, to.includes('.') ? to : `${to}.x`);
}

/** `Spark 3.5, Scala 2.12, Java 11+`, or nothing where nothing is known. */
export function describeBuiltFor(built: IBuiltFor, trans: ITrans): string {
  const { spark, scala, hadoop, java = 8 } = built;
  return [
    spark && trans.__('Spark %1', describeRange(spark, trans)),
    scala && trans.__('Scala %1', scala),
    hadoop && trans.__('Hadoop %1', describeRange(hadoop, trans)),
    java > 8 && trans.__('Java %1+', java)
  ]
    .filter(Boolean)
    .join(', ');
}
