import { TOKEN_COLORS, type TokenKind } from '../tokens';
import { monaco } from './setup';

const SCOPES: Record<string, TokenKind> = {
  '': 'plain',
  identifier: 'plain',
  delimiter: 'plain',
  comment: 'comment',
  string: 'string',
  regexp: 'string',
  number: 'number',
  'number.hex': 'number',
  keyword: 'keyword',
  annotation: 'keyword',
  type: 'type',
};

/** Monaco needs six hex digits, and a minifier shortens them where it can. */
function color(variable: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(variable).trim();
  return value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
}

/** Gives Monaco the colours that the page has now. */
export function applyTheme(name: 'light' | 'dark'): void {
  const [surface, line, accent, text] = ['--surface', '--line-strong', '--accent', '--text'].map(color);
  monaco.editor.defineTheme('tidemark', {
    base: name === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(SCOPES).map(([token, kind]) => ({ token, foreground: color(TOKEN_COLORS[kind]) })),
    colors: {
      focusBorder: accent,
      'editor.background': surface,
      'editor.foreground': text,
      'editor.selectionBackground': `${accent}40`,
      'editor.inactiveSelectionBackground': `${accent}24`,
      'editor.selectionHighlightBackground': `${accent}1a`,
      'editorCursor.foreground': text,
      'editorLineNumber.foreground': color('--text-3'),
      'editorLineNumber.activeForeground': text,
      'editorIndentGuide.background1': color('--line'),
      'editorIndentGuide.activeBackground1': line,
      'editorBracketMatch.background': `${accent}1a`,
      'editorBracketMatch.border': line,
      'editorError.foreground': color('--failure'),
      'editorWarning.foreground': color('--warning'),
      'editorOverviewRuler.errorForeground': color('--failure'),
      'editorWidget.background': color('--surface-2'),
      'editorWidget.foreground': text,
      'editorWidget.border': line,
      'editorHoverWidget.statusBarBackground': color('--surface-3'),
      'editorSuggestWidget.selectedBackground': color('--accent-soft'),
      'editorSuggestWidget.selectedForeground': text,
      'editorSuggestWidget.selectedIconForeground': accent,
      'editorSuggestWidget.highlightForeground': accent,
      'editorSuggestWidget.focusHighlightForeground': accent,
      'list.hoverBackground': color('--surface-3'),
      'input.background': surface,
      'textLink.foreground': accent,
      'textCodeBlock.background': color('--surface-3'),
      'scrollbarSlider.background': `${line}80`,
      'scrollbar.shadow': '#00000000',
    },
  });
  monaco.editor.setTheme('tidemark');
}
