import type { Language } from '../../sketch/types';
import { smallestEdit } from '../edits';
import type { Caret, CodeProblem } from '../types';
import { offerImports } from './auto-import';
import { checkModel } from './diagnostics';
import { monaco, rangeOf } from './setup';
import { applyTheme } from './theme';

const CHECK_DELAY = 300;

/** The type and spacing match the plain editor's, so that nothing jumps when this one takes over. */
const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  fontSize: 12,
  lineHeight: 17,
  padding: { top: 8, bottom: 8 },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 14,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  automaticLayout: true,
  fixedOverflowWidgets: true,
  editContext: false,
  folding: false,
  links: false,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  overviewRulerBorder: false,
  overviewRulerLanes: 3,
  hideCursorInOverviewRuler: true,
  renderLineHighlight: 'none',
  renderFinalNewline: 'on',
  occurrencesHighlight: 'off',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, alwaysConsumeMouseWheel: false },
  wordBasedSuggestions: 'off',
  unicodeHighlight: { ambiguousCharacters: false },
  // A dropped file is data for the page to import.
  dropIntoEditor: { enabled: false },
};

offerImports();
let modelCount = 0;

/** Monaco, set up for one job. */
export class RichEditor {
  private readonly model: monaco.editor.ITextModel;
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private readonly activeMark: monaco.editor.IEditorDecorationsCollection;
  private readonly changedMarks: monaco.editor.IEditorDecorationsCollection;
  private readonly problemMark: monaco.editor.IEditorDecorationsCollection;
  private activeLine: number | null = null;
  private problem: CodeProblem | null = null;
  private findings: monaco.editor.IMarkerData[] = [];
  private checking: AbortController | undefined;
  /** Set while the language is Java. */
  private java: typeof import('./java') | null = null;
  private isOwnEdit = false;
  private language: Language | undefined;

  /** Undo goes back from `code` to `earlierCode`. */
  constructor(host: HTMLElement, earlierCode: string, code: string, caret: Caret, onchange: (code: string) => void) {
    applyTheme(document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light');
    this.model = monaco.editor.createModel(
      earlierCode,
      'plaintext',
      monaco.Uri.parse(`file:///job-${++modelCount}.ts`),
    );
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    const fontFamily = getComputedStyle(host).getPropertyValue('--font-mono');
    this.editor = monaco.editor.create(host, { ...OPTIONS, fontFamily, model: this.model });
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.activeMark = this.editor.createDecorationsCollection();
    this.changedMarks = this.editor.createDecorationsCollection();
    this.problemMark = this.editor.createDecorationsCollection();
    this.setValue(code);
    this.model.onDidChangeContent(() => {
      if (!this.isOwnEdit) onchange(this.model.getValue());
      this.checkSoon();
    });
    this.place(caret);
    this.letEscapeFreeTab();
    void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  }

  /** Replaces the text as an edit, which the user can undo. */
  setValue(code: string): void {
    const present = this.model.getValue();
    if (code === present) return;
    const { start, end, text } = smallestEdit(present, code);
    this.isOwnEdit = true;
    this.model.pushStackElement();
    this.model.pushEditOperations(
      this.editor.getSelections(),
      [{ range: rangeOf(this.model, start, end), text }],
      () => null,
    );
    this.model.pushStackElement();
    this.isOwnEdit = false;
    this.findings = [];
    this.setActiveLine(this.activeLine);
    this.setProblem(this.problem);
  }

  async setLanguage(language: Language): Promise<void> {
    if (language === this.language) return;
    this.language = language;
    this.checking?.abort();
    this.showFindings([]);
    // If this fails to load, the editor still edits, without colours.
    const java = language === 'java' ? await import('./java').catch(() => null) : null;
    if (language !== this.language || this.model.isDisposed()) return;
    this.java = java;
    monaco.editor.setModelLanguage(this.model, language);
    this.model.detectIndentation(true, 2);
    this.checkSoon();
  }

  setActiveLine(line: number | null): void {
    this.activeLine = line;
    this.activeMark.set(this.lineMark(line, 'active'));
  }

  setChangedLines(lines: number[]): void {
    this.changedMarks.set(lines.flatMap((line) => this.lineMark(line, 'changed')));
  }

  setProblem(problem: CodeProblem | null): void {
    this.problem = problem;
    this.problemMark.set(this.lineMark(problem?.line, 'problem'));
    this.showProblem();
  }

  setAccess(readOnly: boolean, ariaLabel: string): void {
    this.editor.updateOptions({ readOnly, ariaLabel });
  }

  setTheme(name: 'light' | 'dark'): void {
    applyTheme(name);
  }

  scrollToLine(line: number): void {
    if (this.has(line)) this.editor.setScrollTop(line > 1 ? this.editor.getTopForLineNumber(line) : 0);
  }

  revealLine(line: number): void {
    if (!this.has(line)) return;
    // Monaco redraws its lines even if it does not scroll.
    const [inSight] = this.editor.getVisibleRanges();
    if (inSight && line > inSight.startLineNumber && line < inSight.endLineNumber) return;
    this.editor.revealLineInCenterIfOutsideViewport(line);
  }

  dispose(): void {
    this.checking?.abort();
    this.editor.dispose();
    this.model.dispose();
  }

  private has(line: number | null | undefined): line is number {
    return !!line && line >= 1 && line <= this.model.getLineCount();
  }

  private lineMark(line: number | null | undefined, kind: string): monaco.editor.IModelDeltaDecoration[] {
    if (!this.has(line)) return [];
    const options = { isWholeLine: true, className: `${kind}-line`, marginClassName: `${kind}-margin` };
    return [{ range: new monaco.Range(line, 1, line, this.model.getLineMaxColumn(line)), options }];
  }

  private showProblem(): void {
    const { problem, model } = this;
    const isNew = problem && !this.findings.some(({ message }) => problem.message.includes(message));
    if (!isNew || !this.has(problem.line)) return monaco.editor.setModelMarkers(model, 'run', []);
    const { line, column, message } = problem;
    const start = column || model.getLineFirstNonWhitespaceColumn(line) || 1;
    const range = new monaco.Range(line, start, line, model.getLineMaxColumn(line));
    monaco.editor.setModelMarkers(model, 'run', [{ ...range, message, severity: monaco.MarkerSeverity.Error }]);
  }

  private checkSoon(): void {
    this.checking?.abort();
    const { signal } = (this.checking = new AbortController());
    // Java is translated during the pause in typing, since the run that follows needs just that.
    const early = this.java?.checkJava(this.model, signal).catch(() => null);
    setTimeout(async () => {
      if (signal.aborted) return;
      // Without its worker, as when offline, the editor still edits and the run still reports errors.
      const findings = await (this.language === 'java' ? early : checkModel(this.model).catch(() => null));
      if (findings && !signal.aborted) this.showFindings(findings);
    }, CHECK_DELAY);
  }

  private showFindings(findings: monaco.editor.IMarkerData[]): void {
    this.findings = findings;
    monaco.editor.setModelMarkers(this.model, 'types', findings);
    this.showProblem();
  }

  private place({ anchor, head, focused, topLine }: Caret): void {
    const [from, to] = [anchor, head].map((offset) => this.model.getPositionAt(offset));
    this.editor.setSelection(monaco.Selection.fromPositions(from, to));
    this.scrollToLine(topLine);
    if (focused) this.editor.focus();
  }

  /** Tab indents, so a keyboard needs another way out: straight after Escape, it moves the focus. */
  private letEscapeFreeTab(): void {
    const { Escape, Shift, Tab } = monaco.KeyCode;
    this.editor.onKeyDown(({ keyCode }) => {
      if (keyCode !== Shift && keyCode !== Tab) this.editor.updateOptions({ tabFocusMode: keyCode === Escape });
    });
    this.editor.onDidBlurEditorText(() => this.editor.updateOptions({ tabFocusMode: false }));
  }
}
