// Teaches Monaco Java. It is loaded when a Java job is first shown.
import { conf, language } from 'monaco-editor/languages/definitions/java/java';
import { declarations } from 'virtual:flink-types';
import type { Completion } from '../../java/assist/types';
import { editorText } from '../../messages';
import { askTranslator, translateJava } from '../../runner/sandbox/translator';
import { markdownFor, readComments } from '../java-docs';
import { monaco, rangeOf } from './setup';

type Model = monaco.editor.ITextModel;

const api = readComments(Object.values(declarations));
const { CompletionItemKind: Kind, CompletionItemInsertTextRule, CompletionItemTag } = monaco.languages;
const KINDS: Record<Completion['kind'], monaco.languages.CompletionItemKind> = {
  variable: Kind.Variable,
  field: Kind.Field,
  method: Kind.Method,
  override: Kind.Snippet,
  class: Kind.Class,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
};
const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  hint: monaco.MarkerSeverity.Hint,
};

/** Null if the editor no longer wants the answer, or there is none. */
function ask<Kind extends 'complete' | 'hover'>(
  kind: Kind,
  model: Model,
  position: monaco.Position,
  token: monaco.CancellationToken,
) {
  const wanted = new AbortController();
  token.onCancellationRequested(() => wanted.abort());
  return askTranslator({ kind, code: model.getValue(), offset: model.getOffsetAt(position) }, wanted.signal).catch(
    () => null,
  );
}

function suggestion(item: Completion, model: Model, range: monaco.Range): monaco.languages.CompletionItem {
  const { kind, name, parameters, detail, text, after = '', addImport, documentation = {} } = item;
  const literal = (part: string): string => part.replace(/[$}\\]/g, '\\$&');
  return {
    label: { label: name, detail: parameters, description: kind === 'override' ? editorText.override : detail },
    kind: KINDS[kind],
    tags: item.isOld ? [CompletionItemTag.Deprecated] : [],
    sortText: `${item.rank}${name}`,
    documentation: { value: markdownFor(documentation, api) },
    insertText: `${literal(text)}$0${literal(after)}`,
    insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet,
    range,
    additionalTextEdits: addImport && [{ range: rangeOf(model, addImport.at, addImport.at), text: addImport.text }],
  };
}

monaco.languages.register({ id: 'java' });
monaco.languages.setLanguageConfiguration('java', conf);
monaco.languages.setMonarchTokensProvider('java', {
  ...language,
  keywords: [...language.keywords, 'var'],
  tokenizer: { ...language.tokenizer, root: [[/[A-Z][\w$]*/, 'type'], ...language.tokenizer.root] },
});

monaco.languages.registerCompletionItemProvider('java', {
  triggerCharacters: ['.'],
  async provideCompletionItems(model, position, _context, token) {
    const found = await ask('complete', model, position, token);
    if (!found || model.isDisposed()) return null;
    const range = monaco.Range.fromPositions(model.getPositionAt(found.start), position);
    return { suggestions: found.items.map((item) => suggestion(item, model, range)) };
  },
});

monaco.languages.registerHoverProvider('java', {
  async provideHover(model, position, token) {
    const found = await ask('hover', model, position, token);
    if (!found || model.isDisposed()) return null;
    const contents = [`\`\`\`java\n${found.signature}\n\`\`\``, markdownFor(found.documentation, api)];
    return { range: rangeOf(model, found.start, found.end), contents: contents.map((value) => ({ value })) };
  },
});

/** The translator's markers for the model, or null if its text changed while they were worked out. */
export async function checkJava(model: Model, signal: AbortSignal): Promise<monaco.editor.IMarkerData[] | null> {
  const version = model.getVersionId();
  const { diagnostics } = await translateJava(model.getValue(), signal);
  if (model.isDisposed() || model.getVersionId() !== version) return null;
  return diagnostics.map(({ severity, message, start, end }) => ({
    ...rangeOf(model, start, end),
    severity: SEVERITIES[severity],
    message,
    tags: severity === 'hint' ? [monaco.MarkerTag.Deprecated] : [],
  }));
}
