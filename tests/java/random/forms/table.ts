/**
 * Java expressions by their type, one on a line. `@int` is a hole for an expression of that type, `@(a b)` one of those
 * words, and `@{Integer String>int}` a lambda from those types to an int.
 */
export type Forms = Record<string, string[]>;

export const lines = (text: TemplateStringsArray): string[] =>
  text.raw[0]
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
