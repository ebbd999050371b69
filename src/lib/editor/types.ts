/** Lines and columns count from 1. */
export interface CodeProblem {
  line: number;
  column?: number;
  message: string;
}

/** Where the user is in the text, as offsets into it. */
export interface Caret {
  anchor: number;
  head: number;
  focused: boolean;
  /** The first line in sight. */
  topLine: number;
}

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}
