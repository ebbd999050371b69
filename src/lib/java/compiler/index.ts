import { declareText } from '../../messages/en/java/compiler';
import { Modifier } from '../core/generic-types';
import type { Translation } from '../translation';
import { analyse, guarded } from './analyse';
import { Bindings, type Manifest } from './bindings';
import { Compilation } from './compilation';
import { emitProgram } from './emit/classes';
import { Report } from './report';
import { JavaParser, type Binaries } from './syntax/parser';
import { erasedName } from './types/hierarchy';
import { libraryClass } from './types/library';
import { has, type MethodSymbol } from './types/symbols';

export type { Manifest } from './bindings';

export interface Translator {
  /** `mainClass` is the simple or binary name of the class to start. Default: the first that has a `main`. */
  translate(code: string, mainClass?: string): Translation;
  /** The typed tree, as far as the code can be read. For the editor. */
  analyse(code: string): Compilation;
}

function findMain({ classes }: Compilation, wanted: string | undefined): MethodSymbol | undefined {
  const isMain = (method: MethodSymbol): boolean =>
    has(method, 'static') && method.parameters.map(erasedName).join() === 'java.lang.String[]';
  const owners = classes.filter(({ name, simpleName }) => !wanted || wanted === name || wanted === simpleName);
  return owners.flatMap(({ members }) => members.methods.get('main') ?? []).find(isMain);
}

function translationOf(compilation: Compilation, mainClass: string | undefined): Translation {
  const { report, versions, files } = compilation;
  let output: Pick<Translation, 'script' | 'lines' | 'mainClass'> = { script: null, lines: [], mainClass: null };
  guarded(compilation, () => {
    if (report.hasErrors) return;
    const main = findMain(compilation, mainClass);
    if (main) output = { ...emitProgram(compilation, main), mainClass: main.owner.name };
    else report.error(compilation.classes[0]?.node ?? { start: 0, end: 1, at: 0 }, declareText.noMain);
  });
  return {
    ...output,
    diagnostics: report.diagnostics,
    flink: versions & Modifier.ancient ? 'older' : versions & Modifier.dropped ? '1.20' : '2.3',
    files: files.map(({ node: { start, end, packageName, classes, isSnippet }, missingImports }) => ({
      start,
      end,
      packageName,
      typeName: isSnippet ? null : ((classes.find((each) => has(each, 'public')) ?? classes[0])?.name ?? null),
      missingImports: [...missingImports],
    })),
    libraryClasses: [...compilation.libraryClasses],
    missingClasses: [...compilation.missingClasses],
  };
}

/** The translator runs none of a job's code, so it needs no sandbox. */
export async function createTranslator({
  manifest,
  ...binaries
}: Binaries & { manifest: Manifest }): Promise<Translator> {
  const parser = await JavaParser.create(binaries);
  const bindings = new Bindings(manifest);
  const check = (code: string, lenient: boolean, prefersOlder: boolean): Compilation =>
    analyse(new Compilation(code, new Report(code), parser, bindings, prefersOlder), lenient);
  return {
    analyse: (code) => check(code, true, false),
    translate(code, mainClass) {
      const first = check(code, false, false);
      const guessedRecent = first.files.some(({ missingImports }) =>
        [...missingImports].some((name) => has(libraryClass(name) ?? { modifiers: 0 }, 'recent')),
      );
      const isOlder = guessedRecent && first.versions & (Modifier.dropped | Modifier.ancient);
      return translationOf(isOlder ? check(code, false, true) : first, mainClass);
    },
  };
}
