import { simpleNameOf } from '../classes/names';

const MOST_TYPOS = 2;
/** A Scala object, or an anonymous class: no setting names those. */
const GENERATED = /\$\d*$/;

/** The class that a name is likely a misspelling of. Names have slashes. */
export function respelled(
  name: string,
  classes: readonly string[]
): string | undefined {
  const typed = name.toLowerCase();
  const candidates = classes.filter(
    each =>
      Math.abs(each.length - name.length) <= MOST_TYPOS && !GENERATED.test(each)
  );
  for (let typos = 0; typos <= MOST_TYPOS; typos++) {
    const found = candidates.find(each =>
      isWithinTypos(typed, each.toLowerCase(), typos)
    );
    if (found) {
      return found;
    }
  }
  return undefined;
}

/** The class of that name in another package, if there is just one. */
export function moved(
  name: string,
  classes: readonly string[]
): string | undefined {
  const ending = `/${simpleNameOf(name)}`;
  const [only, other] = new Set(classes.filter(each => each.endsWith(ending)));
  return other ? undefined : only;
}

/** A typo is a letter more, less or changed, or two that are swapped. */
function isWithinTypos(typed: string, meant: string, typos: number): boolean {
  if (typed === meant || typos === 0) {
    return typed === meant;
  }
  let at = 0;
  while (typed[at] === meant[at]) {
    at++;
  }
  const restIsNear = (inTyped: number, inMeant: number): boolean =>
    isWithinTypos(
      typed.slice(at + inTyped),
      meant.slice(at + inMeant),
      typos - 1
    );
  const isSwap = typed[at] === meant[at + 1] && typed[at + 1] === meant[at];
  return (
    restIsNear(1, 0) ||
    restIsNear(0, 1) ||
    restIsNear(1, 1) ||
    (isSwap && restIsNear(2, 2))
  );
}
