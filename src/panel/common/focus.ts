import type React from 'react';

/** Moves the focus to the section's heading, for a button that its own click removes. */
export function focusHeading({ currentTarget }: React.MouseEvent): void {
  currentTarget.closest('section')?.querySelector('h3')?.focus();
}
