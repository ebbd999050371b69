import { declareText, syntaxText } from '../../messages/en/java/compiler';
import { checkClass } from './check/classes';
import type { Compilation } from './compilation';
import { FileScope } from './declare/file-scope';
import { SourceClass } from './declare/source-class';
import { Flow } from './flow/flow';
import { Refusal } from './report';
import { filesOf } from './syntax/files';
import { DEEPEST_TREE } from './syntax/parser';

function declareFiles(compilation: Compilation, lenient: boolean): boolean {
  const { parser, report, code, topLevel } = compilation;
  const root = parser.parse(code, { lenient });
  const nodes = filesOf(root);
  // The parser's own error comes first in the list. A tree that it had to repair may be misread anywhere.
  const { refusals, hasErrors } = root.source;
  const [refusal] = hasErrors ? refusals : refusals.toSorted((a, b) => a.start - b.start);
  if (refusal) report.error({ ...refusal, at: refusal.start }, refusal.message);
  if (refusal && !lenient) return false;
  for (const node of nodes) {
    const file = new FileScope(compilation, node);
    compilation.files.push(file);
    for (const declaration of node.classes) {
      const name = file.qualify(declaration.name);
      if (topLevel.has(name)) report.error(declaration, declareText.duplicate(declaration.name));
      else topLevel.set(name, new SourceClass(declaration, file.scope));
    }
  }
  return true;
}

/** A lambda or class that makes a local class must carry that class's variables too. */
function completeCaptures({ closures }: Compilation): void {
  const count = (): number => closures.reduce((sum, { captures }) => sum + captures.size, 0);
  for (let before = -1; before !== count();) {
    before = count();
    for (const closure of closures)
      for (const { closure: needed } of closure.needs)
        for (const variable of needed.captures) closure.capture(variable);
  }
}

/** Reports what stops a step short, so that no text can make the translator itself fail. */
export function guarded(compilation: Compilation, step: () => void): void {
  try {
    step();
  } catch (thrown) {
    const isTooDeep = thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message);
    if (!(thrown instanceof Refusal) && !isTooDeep && !compilation.report.hasErrors) throw thrown;
    const refusal =
      thrown instanceof Refusal
        ? thrown
        : isTooDeep
          ? new Refusal(syntaxText.tooDeep(DEEPEST_TREE), compilation.uses.at(-1)?.start ?? 0)
          : null;
    if (refusal) compilation.report.error({ ...refusal, at: refusal.start }, refusal.message);
  }
}

/** Parses and checks, in javac's order. With `lenient` it goes on after a syntax error, with what could be read. */
export function analyse(compilation: Compilation, lenient: boolean): Compilation {
  guarded(compilation, () => {
    if (!declareFiles(compilation, lenient)) return;
    const { files, classes, topLevel, report } = compilation;
    for (const file of files) file.checkImports();
    report.phase++;
    for (const symbol of classes) void symbol.ancestors;
    report.phase++;
    for (const symbol of classes) void symbol.members;
    report.phase++;
    for (const symbol of topLevel.values()) checkClass(symbol);
    if (report.hasErrors) return;
    completeCaptures(compilation);
    const flow = new Flow(report);
    for (const symbol of topLevel.values()) flow.wholeClass(symbol);
    flow.reportCaptures();
  });
  return compilation;
}
