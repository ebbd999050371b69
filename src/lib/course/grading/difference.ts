export interface Column {
  lines: { text: string; at?: number }[];
  /** The line to point at. */
  marked?: number;
}

/** The first way in which a run falls short of the solution's. */
export interface Difference {
  kind: 'problem' | 'outcome' | 'output' | 'timing' | 'sink' | 'leftovers' | 'check';
  message: string;
  /** In the learner's run. */
  step: number;
  expected?: Column;
  actual?: Column;
  /** A fault in how the line is written. */
  form?: string;
  /** What Why? finds wrong with the run. */
  diagnosis?: { cause: string; title: string };
}
