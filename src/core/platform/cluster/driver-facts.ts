/** Stands where the kernel kept a secret back. */
export const HIDDEN = '<hidden>';

/** The lines that a driver printed, each as a name and its values. */
export type DriverFacts = readonly (readonly string[])[];

export function factsNamed(facts: DriverFacts, name: string): string[] {
  return facts.filter(row => row[0] === name).map(row => row[1] ?? '');
}
