export interface Diagnostic {
  /** An error stops the run. A warning names what is not simulated, and a hint gives today's spelling of a 1.x name. */
  severity: 'error' | 'warning' | 'hint';
  message: string;
  /** From 1, counted from the top of the code. */
  line: number;
  column: number;
  /** Offsets into the code. */
  start: number;
  end: number;
}

/** What the translator makes of a job. It is plain data, so it can be made in one worker and run in another. */
export interface Translation {
  /** JavaScript for `loadProgram`; null if there is an error. */
  script: string | null;
  /** The Java line of each line of the script. */
  lines: number[];
  /** Errors first, in javac's order. */
  diagnostics: Diagnostic[];
  /** The binary name of the class whose `main` runs. */
  mainClass: string | null;
  /** The newest Flink that has every name which the job uses. */
  flink: '2.3' | '1.20' | 'older';
  /** Each file of the code, with what it needs before javac can take it. */
  files: SourceFile[];
  /** The binary names of the classes that the job uses and does not declare. */
  libraryClasses: string[];
  /** Names that may be classes in files that were not given: `com.example.Event`, or `Event` in no package. */
  missingClasses: string[];
}

export interface SourceFile {
  start: number;
  end: number;
  packageName: string;
  /** Its public type, or else its first; null for the body of `main` alone. */
  typeName: string | null;
  /** Well-known classes that it uses without importing them. */
  missingImports: string[];
}
