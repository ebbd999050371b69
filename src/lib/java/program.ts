import { evaluateAs, withFileNames } from '../data/named-script';
import { arrayOf, callBlocking, linkLibrary, useJobClasses, type Blocking, type JavaClass } from './core';
import { createSupport } from './core/support';
import './library';
import type { Translation } from './translation';

const SCRIPT_FILE = 'tidemark-java.js';
const SCRIPT_FRAME = /tidemark-java\.js:(\d+)/g;

/** A translated job, with statics of its own. */
export interface Program {
  /** Runs `main`, which pauses where it waits. */
  main(args: string[]): Blocking<unknown>;
  /** The Java line of the innermost frame of the job in a stack trace; 0 if it has none. */
  lineInStack(stack: unknown): number;
  /** The line of one of the job's methods; 0 for any other function. */
  lineOfMethod(method: unknown): number;
  /** The line of `main`. */
  line: number;
  classes: Map<string, JavaClass>;
}

type Script = (support: ReturnType<typeof createSupport>) => [mainClass: object, mainMethod: string];

/** Grading and "crash everywhere" run one job many times over. */
let latest: { script: string; run: Script } | null = null;

/** Takes a translation without errors. Call `setEnvironment` first. */
export function loadProgram({ script, lines }: Translation): Program {
  linkLibrary();
  if (latest?.script !== script) latest = { script: script!, run: evaluateAs(SCRIPT_FILE, script!) };
  const classes = new Map<string, JavaClass>();
  const methodLines = new Map<unknown, number>();
  useJobClasses(classes);
  const [mainClass, mainMethod] = latest.run(createSupport(classes, methodLines));
  return {
    classes,
    line: methodLines.get(Reflect.get(mainClass, mainMethod))!,
    main: (args) => callBlocking(mainClass, mainMethod, [arrayOf('java.lang.String', [...args])]),
    lineOfMethod: (method) => methodLines.get(method) ?? 0,
    lineInStack(stack) {
      for (const [, line] of withFileNames(stack).matchAll(SCRIPT_FRAME))
        if (lines[Number(line) - 1]) return lines[Number(line) - 1];
      return 0;
    },
  };
}
