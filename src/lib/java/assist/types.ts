/** Where to find words about a name. Signatures hold none. */
export interface Documentation {
  /** The job's own doc comment, as plain text. */
  comment?: string;
  /** The simple names of the Flink classes that may document it, the nearest first. */
  classes?: string[];
  /** Left out for the class itself. */
  member?: string;
}

export interface Insertion {
  at: number;
  text: string;
}

export interface Completion {
  kind: 'variable' | 'field' | 'method' | 'override' | 'class' | 'interface' | 'keyword';
  name: string;
  /** A method's parameters, in their brackets. */
  parameters?: string;
  /** Its type, or a class's package. */
  detail?: string;
  /** What to insert, and what goes after the caret. */
  text: string;
  after?: string;
  addImport?: Insertion;
  /** Lower comes first. */
  rank: number;
  /** Flink 2 has dropped it, or it is deprecated. */
  isOld?: boolean;
  documentation?: Documentation;
}

export interface Completions {
  /** Where the text that an item replaces begins. It ends at the caret. */
  start: number;
  items: Completion[];
}

export interface Hover {
  start: number;
  end: number;
  /** As Java. */
  signature: string;
  documentation: Documentation;
}
