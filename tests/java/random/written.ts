import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = 'tests/java/lang';

/** Programs that were written for what the generator does not reach, by the name of their class. */
export function writtenPrograms(): Map<string, string> {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.java'));
  return new Map(files.map((file) => [file.replace('.java', ''), readFileSync(`${FOLDER}/${file}`, 'utf8')]));
}

/** Holds what the program prints under `java`. */
export const answerFile = (name: string): string => `${FOLDER}/${name}.txt`;
