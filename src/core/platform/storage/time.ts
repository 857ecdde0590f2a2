const FORMAT = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'medium',
  timeStyle: 'short'
});

/** Takes milliseconds since 1970. */
export function formatTime(time: number): string {
  return FORMAT.format(time);
}
