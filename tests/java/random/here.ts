import { runProgram } from '../run-program';

/** What a program prints in Tidemark, followed by whatever stopped it. */
export function printedHere(source: string): string {
  try {
    return runProgram(source);
  } catch (thrown) {
    const { printed = '', message } = thrown as Error & { printed?: string };
    return `${printed}stopped at ${message}`;
  }
}
