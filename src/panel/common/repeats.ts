const VIEW = '[class*="jp-SparkDeps"]:not(.jp-SparkDeps-underline)';
/** Our views, and the dialogs and tooltips that hold one. */
const OURS = `${VIEW}, :is(.jp-Dialog, .cm-diagnostic):has(${VIEW})`;
const MOUSE_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick'] as const;

/**
 * Makes a double click, or an Enter that is held down, act once. The first click
 * changes the page, so the second would land on something that nobody aimed at:
 * the next row, a dialog's button, or what the dialog covered.
 */
export function ignoreRepeats(page: Window): void {
  let first = { isOurs: false, isButton: false };

  function onMouse(event: MouseEvent): void {
    const isOurs = isWithin(event, OURS);
    if (event.detail <= 1) {
      if (event.type === 'mousedown') {
        first = { isOurs, isButton: isWithin(event, 'button') };
      }
    } else if (first.isOurs || isOurs) {
      event.stopImmediatePropagation();
      // On text, the second press still selects a word.
      if (event.type === 'click' || first.isButton) {
        event.preventDefault();
      }
    }
  }

  function onKey(event: KeyboardEvent): void {
    if (
      event.repeat &&
      event.key === 'Enter' &&
      isWithin(event, OURS) &&
      !isWithin(event, 'textarea')
    ) {
      event.stopImmediatePropagation();
      event.preventDefault();
    }
  }

  MOUSE_EVENTS.forEach(type => page.addEventListener(type, onMouse, true));
  page.addEventListener('keydown', onKey, true);
}

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}
