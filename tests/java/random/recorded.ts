import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';

const FILE = 'tests/java/random/recorded.json.gz';

export const PROGRAMS = 5000;
/** The programs that `npm test` runs. Their output is kept whole, and only a digest of the others'. */
export const TESTED = 240;

export interface Recording {
  /** A digest of all the programs, which shows whether the generator has changed since. */
  sources: string;
  outputs: string[];
  digests: string[];
}

export const digest = (text: string): string => createHash('sha256').update(text).digest('base64').slice(0, 12);

export function readRecording(): Recording {
  return JSON.parse(gunzipSync(readFileSync(FILE)).toString());
}

export function writeRecording(sources: string[], outputs: string[]): void {
  const recording: Recording = {
    sources: digest(sources.join('')),
    outputs: outputs.slice(0, TESTED),
    digests: outputs.map(digest),
  };
  writeFileSync(FILE, gzipSync(JSON.stringify(recording), { level: 9 }));
}
