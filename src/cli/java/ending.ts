import type { JavaSource } from '../../lib/java/project/sources';

interface Cause {
  name: string;
  message: string;
  frames: { className: string; fileName: string | null; lineNumber: number }[];
}

/** What support/Play.java writes when a run does not end by itself. */
export interface Ending {
  until?: number;
  /** Outermost first. */
  causes?: Cause[];
}

/** The root cause, the line of the code where it was thrown, and whether the job had started. */
export function describeCauses(
  causes: Cause[],
  sources: JavaSource[],
): { text: string; line: number; hadStarted: boolean } {
  const lineOf = ({ className, fileName, lineNumber }: Cause['frames'][number]): number => {
    const file = [...className.split('.').slice(0, -1), fileName].join('/');
    return sources.find(({ path }) => path === file)?.lines[lineNumber - 1] ?? 0;
  };
  const root = causes.at(-1)!;
  const frames = causes.toReversed().flatMap((cause) => cause.frames);
  return {
    text: [root.name.replace(/^.*[.$]/, ''), root.message].filter(Boolean).join(': '),
    line: frames.map(lineOf).find(Boolean) ?? 0,
    hadStarted: causes.some(({ name }) => name.endsWith('.JobExecutionException')),
  };
}
