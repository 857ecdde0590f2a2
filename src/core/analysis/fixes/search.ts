/** Five doublings reach the 16th candidate. */
const MAX_PROBES = 8;

/** Doubles its stride until a candidate passes, then halves its way back. */
export async function firstThat<T>(
  candidates: readonly T[],
  passes: (candidate: T) => Promise<boolean>
): Promise<T | undefined> {
  let failed = -1;
  let passed = candidates.length;
  for (let probes = 0; probes < MAX_PROBES && failed + 1 < passed; probes++) {
    const index =
      passed < candidates.length
        ? Math.floor((failed + passed) / 2)
        : Math.min(2 ** probes, candidates.length) - 1;
    if (await passes(candidates[index]!)) {
      passed = index;
    } else {
      failed = index;
    }
  }
  return candidates[passed];
}
