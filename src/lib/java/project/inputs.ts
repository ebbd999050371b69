import { projectText } from '../../messages/en/java/project';
import { arrivalTimes, endTime } from '../../sketch/timing';
import type { Sketch, SketchInput } from '../../sketch/types';
import { bareCode, stringLiterals } from './scan';

/** An input as support/Sketch.java reads it. */
interface PlayedInput {
  name: string;
  /** For a socket. */
  port?: number;
  partitions: number;
  end?: number;
  records: { at: number; partition: number; value: unknown }[];
}

export interface PlacedInputs {
  /** The place in the project for each path that leads out of it. */
  moved: Map<string, string>;
  files: Record<string, string>;
  played: PlayedInput[];
  notes: string[];
}

function recordsOf(input: SketchInput): PlayedInput['records'] {
  return arrivalTimes(input)
    .map((at, index) => ({ at, partition: input.records[index].partition ?? 0, value: input.records[index].value }))
    .sort((a, b) => a.at - b.at);
}

const lineOf = (value: unknown): string => `${typeof value === 'string' ? value : JSON.stringify(value)}\n`;
const partsOf = (path: string): string[] => path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');

/** Whether a file can stand at this path in the project's folder, on any system, without harm to the project. */
function staysInside(path: string): boolean {
  const parts = partsOf(path);
  const isReserved =
    /^(pom\.xml|README\.md|target|\..*)$/i.test(parts[0]) || (parts[0] === 'src' && /\.java$/.test(path));
  return !/^\/|[\\:*?"<>|\p{Cc}]/u.test(path) && !parts.includes('..') && !isReserved;
}

/** Decides how each input reaches the job: as a file, through a socket, or through `InputSource`. */
export function placeInputs({ code, args = [], inputs }: Sketch): PlacedInputs {
  const placed: PlacedInputs = { moved: new Map(), files: {}, played: [], notes: [] };
  const bare = bareCode(code);
  const mentions = [
    ...stringLiterals(code).map(({ value, start }) => ({ value, before: bare.slice(Math.max(start - 80, 0), start) })),
    ...args.map((value) => ({ value, before: '' })),
  ];
  const readsFiles = /\b(readTextFile|readFile|FileSource)\b/.test(bare);
  for (const [name, input] of Object.entries(inputs)) {
    const records = recordsOf(input);
    const paths = mentions.filter(
      ({ value, before }) => partsOf(value).at(-1) === name && !/InputSource\s*(<.*>)?\s*\(\s*$/.test(before),
    );
    const isSocket = /^\d{1,5}$/.test(name) && /\b(socketTextStream|SocketTextStreamFunction)\b/.test(bare);
    if (!isSocket && readsFiles && paths.length > 0) {
      const text = records.map(({ value }) => lineOf(value)).join('');
      for (const { value, before } of paths) placed.files[placeOf(value, before, placed)] = text;
    } else if (isSocket || /\bInputSource\b/.test(bare)) {
      const end = Number.isFinite(endTime(input)) ? endTime(input) : undefined;
      placed.played.push({
        name,
        port: isSocket ? Number(name) : undefined,
        partitions: input.partitions ?? 1,
        end,
        records,
      });
    } else placed.notes.push(projectText.notPlayed(name));
  }
  return placed;
}

function placeOf(path: string, codeBefore: string, { moved, notes }: PlacedInputs): string {
  const relative = partsOf(path).join('/');
  if (/getResource\w*\(\s*$/.test(codeBefore) && staysInside(relative)) return `src/main/resources/${relative}`;
  // The end of a longer path, as in System.getProperty("user.dir") + "/input/words.txt".
  if (staysInside(/\+\s*$/.test(codeBefore) ? relative : path)) return relative;
  if (!moved.has(path)) {
    moved.set(
      path,
      `input/${partsOf(path)
        .at(-1)!
        .replace(/^\.+|[^\p{L}\p{N}._-]/gu, '_')}`,
    );
    notes.push(projectText.moved(path, moved.get(path)!));
  }
  return moved.get(path)!;
}

/** Replaces the strings that are paths of moved files. No line is added or lost. */
export function withMovedPaths(code: string, moved: Map<string, string>): string {
  return stringLiterals(code).reduceRight(
    (text, { value, start, end }) =>
      moved.has(value) ? `${text.slice(0, start)}"${moved.get(value)}"${text.slice(end)}` : text,
    code,
  );
}
