// Teaches Monaco Java. It is loaded when a Java job is first shown.
import { conf, language } from 'monaco-editor/languages/definitions/java/java';
import { monaco } from './setup';

monaco.languages.register({ id: 'java' });
monaco.languages.setLanguageConfiguration('java', conf);
monaco.languages.setMonarchTokensProvider('java', {
  ...language,
  tokenizer: { ...language.tokenizer, root: [[/[A-Z][\w$]*/, 'type'], ...language.tokenizer.root] },
});
