/** Far beyond a real line. Text that never breaks is passed on in pieces, so that the budget sees it. */
const LONGEST_LINE = 1_000_000;

/** Cuts what is written to a stream into lines. */
export class LineBuffer {
  private pending = '';

  constructor(private readonly onLine: (line: string) => void) {}

  write(text: string): void {
    if (!text.includes('\n') && this.pending.length < LONGEST_LINE) return void (this.pending += text);
    const lines = (this.take() + text).split(/\r?\n/);
    if (lines.length > 1) this.pending = lines.pop()!;
    for (const line of lines) this.onLine(line);
  }

  /** The unfinished line, which is then no longer here. */
  take(): string {
    const { pending } = this;
    this.pending = '';
    return pending;
  }

  flush(): void {
    if (this.pending) this.onLine(this.take());
  }
}
