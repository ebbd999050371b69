import type { Diagnostic } from '../translation';
import type { Span } from './syntax/tree';

/** An error after which nothing more can be checked. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end = start + 1,
  ) {
    super(message);
  }
}

const RANK = { error: 0, warning: 1, hint: 2 };
const MOST_DIAGNOSTICS = 200;

/** Collects what is wrong with one text. */
export class Report {
  hasErrors = false;
  isMuted = false;
  /** javac reports all that is wrong with imports, then with supertypes, then with members, and only then with code. */
  phase = 0;
  private readonly found = new Map<string, Diagnostic & { phase: number }>();
  private readonly lineStarts = [0];

  constructor(code: string) {
    for (const { index, 0: ending } of code.matchAll(/\r\n?|\n/g)) this.lineStarts.push(index + ending.length);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  error(place: Span, message: string): void {
    this.hasErrors ||= !this.isMuted;
    this.add('error', place, message);
  }

  add(severity: Diagnostic['severity'], { at, start, end }: Span, message: string): void {
    const key = `${severity} ${at}`;
    if (this.isMuted || this.found.has(key)) return;
    const line = this.lineAt(at);
    // Marking all of a long expression would hide where the fault is.
    const [first, next] = [this.lineStarts[line - 1], this.lineStarts[line] ?? Infinity];
    const from = start >= first ? start : at;
    const to = Math.max(from + 1, Math.min(end, next - 1));
    this.found.set(key, {
      phase: severity === 'error' ? this.phase : 0,
      severity,
      message,
      line,
      column: from - first + 1,
      start: from,
      end: to,
    });
  }

  get diagnostics(): Diagnostic[] {
    const all = [...this.found.values()];
    return all
      .sort((a, b) => RANK[a.severity] - RANK[b.severity] || a.phase - b.phase || a.start - b.start)
      .slice(0, MOST_DIAGNOSTICS)
      .map(({ phase, ...diagnostic }) => diagnostic);
  }
}
