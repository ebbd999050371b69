import { Language, Parser, type Tree } from 'web-tree-sitter';
import { syntaxText } from '../../../messages/en/java/compiler';
import { Refusal } from '../report';
import { firstError } from './first-error';
import { balanced, mask } from './mask';

/** A long chain of calls, of `+` or of `else if` is deep too. */
export const DEEPEST_TREE = 400;
/** The parser reports progress every 100 steps. Recovering from errors in noise can take steps without end. */
const REPORTS_A_CHARACTER = 0.2;

interface Source {
  text: string;
  pinnedAt: number | null;
  hasErrors: boolean;
  /** Whether to keep what is unfinished, for completion. */
  lenient: boolean;
  /** The syntax errors found so far. The tree holds what could be recovered around them. */
  refusals: Refusal[];
}

/** A node of tree-sitter's tree, copied out of WebAssembly in one pass. */
export class Node {
  readonly children: Node[] = [];

  constructor(
    readonly type: string,
    readonly role: string | null,
    readonly named: boolean,
    readonly from: number,
    readonly to: number,
    readonly source: Source,
  ) {}

  get text(): string {
    return this.source.text.slice(this.from, this.to);
  }

  /** Generated code has the place of what caused it. */
  get start(): number {
    return this.source.pinnedAt ?? this.from;
  }

  get end(): number {
    return this.source.pinnedAt ?? this.to;
  }

  get parts(): Node[] {
    return this.children.filter((child) => child.named && child.type !== 'ERROR');
  }

  optional(role: string): Node | null {
    return this.children.find((child) => child.role === role) ?? null;
  }

  field(role: string): Node {
    const found = this.optional(role);
    if (!found) throw this.unexpected();
    return found;
  }

  fields(role: string): Node[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Node | null {
    return this.children.find((child) => child.type === type) ?? null;
  }

  unexpected(): Refusal {
    return new Refusal(syntaxText.unexpected(/^\w+|^./su.exec(this.text)?.[0] ?? ''), this.start);
  }
}

export interface Binaries {
  /** web-tree-sitter.wasm */
  runtimeWasm: Uint8Array;
  /** tree-sitter-java.wasm */
  grammarWasm: Uint8Array;
}

export class JavaParser {
  private readonly parser = new Parser();
  private readonly named: boolean[] = [];

  private constructor(private readonly language: Language) {
    this.parser.setLanguage(language);
  }

  static async create({ runtimeWasm, grammarWasm }: Binaries): Promise<JavaParser> {
    await Parser.init({ wasmBinary: runtimeWasm, locateFile: (name: string) => name } as never);
    return new JavaParser(await Language.load(grammarWasm));
  }

  parse(code: string, { pinnedAt = null, lenient = false }: Partial<Pick<Source, 'pinnedAt' | 'lenient'>> = {}): Node {
    const { masked: unbalanced, text } = mask(code);
    const { masked, refusal } = balanced(unbalanced);
    let reports = 100 + masked.length * REPORTS_A_CHARACTER;
    const tree = this.parser.parse(masked, null, { progressCallback: () => reports-- < 0 });
    this.parser.reset();
    if (!tree) throw firstError(this.parser, unbalanced, text);
    try {
      const hasErrors = tree.rootNode.hasError;
      const refusals = hasErrors ? [firstError(this.parser, unbalanced, text)] : refusal ? [refusal] : [];
      return this.copy(tree, { text, pinnedAt, lenient, hasErrors, refusals });
    } finally {
      tree.delete();
    }
  }

  private copy(tree: Tree, source: Source): Node {
    const { types, fields } = this.language;
    const cursor = tree.walk();
    const read = (): Node => {
      const id = cursor.nodeTypeId;
      const type = types[id] ?? 'ERROR';
      const named = (this.named[id] ??= cursor.nodeIsNamed);
      return new Node(type, fields[cursor.currentFieldId] ?? null, named, cursor.startIndex, cursor.endIndex, source);
    };
    const path = [read()];
    try {
      for (let descend = true; ;) {
        if (descend && path.at(-1)!.type !== 'string_literal' && cursor.gotoFirstChild()) descend = true;
        else if (path.length === 1) return path[0];
        else {
          path.pop();
          descend = cursor.gotoNextSibling();
          if (!descend) {
            cursor.gotoParent();
            continue;
          }
        }
        const node = read();
        path.at(-1)!.children.push(node);
        if (path.push(node) > DEEPEST_TREE) throw new Refusal(syntaxText.tooDeep(DEEPEST_TREE), node.start);
      }
    } finally {
      cursor.delete();
    }
  }
}
