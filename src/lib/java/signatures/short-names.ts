/** Flink's copy of Jackson has the members of Jackson itself. */
export const SHADED_JACKSON = 'org.apache.flink.shaded.jackson2.';

/** members.json leaves out the package of the first class with each simple name. */
export function byShortName(names: string[]): Map<string, string> {
  const spelledOut = (name: string): boolean => name.includes('com.fasterxml.');
  return new Map(
    names
      .filter((name) => !spelledOut(name))
      .toReversed()
      .map((name) => [name.slice(name.lastIndexOf('.') + 1), name]),
  );
}
