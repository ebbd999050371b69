import { Dice } from './dice';
import { FEATURES } from './forms/classes';
import { COLLECTIONS } from './forms/collections';
import { DATES } from './forms/dates';
import { BIG_NUMBERS, NUMBERS } from './forms/numbers';
import { ASSIGNMENTS, CALENDARS, CHANGES, CONTROL, DRAWS, PRINTS, SEARCHES } from './forms/statements';
import type { Forms } from './forms/table';
import { FORMATS, TEXT } from './forms/text';
import { LITERALS } from './literals';

interface Theme {
  forms: Forms[];
  statements: string[][];
  features: number;
}

const THEMES: Record<string, Theme> = {
  numbers: { forms: [], statements: [PRINTS, ASSIGNMENTS], features: 0 },
  text: { forms: [TEXT], statements: [PRINTS, PRINTS, PRINTS, SEARCHES], features: 0 },
  formats: { forms: [FORMATS], statements: [PRINTS.filter((line) => line.includes('@String'))], features: 0 },
  control: { forms: [], statements: [CONTROL, CONTROL, ASSIGNMENTS], features: 0 },
  classes: { forms: [], statements: [CONTROL], features: 2 },
  collections: { forms: [COLLECTIONS], statements: [PRINTS, CHANGES], features: 0 },
  dates: { forms: [DATES], statements: [PRINTS, PRINTS, PRINTS, CALENDARS], features: 0 },
  big: { forms: [BIG_NUMBERS], statements: [PRINTS, DRAWS], features: 0 },
};

const IMPORTS =
  'math.* nio.* nio.charset.* sql.Timestamp text.* time.* time.format.* time.temporal.* util.* util.concurrent.* util.function.* util.regex.* util.stream.*';
const VARIABLES = 'int int long double float short byte char boolean String Integer Long'.split(' ');
const PARAMETERS = 'short char int long float double Integer Long Character Number CharSequence String Object'.split(
  ' ',
);
const HOLE = /@\((.*?)\)|@\{(.*?)>(\w+)\}|@(=?)(\w+)/g;
/** A hole that only picks another type costs no depth. */
const CHOICE = /^@\w+$/;
const CHECKED = /\.parse\(|getBytes\(@/;

interface Scope {
  variables: { name: string; type: string; assignable: boolean }[];
  /** How much deeper expressions and statements may nest. */
  depth: number;
  nesting: number;
  mayThrow: boolean;
}

class Writer {
  private names = 0;

  constructor(
    private readonly dice: Dice,
    private readonly theme: Theme,
  ) {}

  fill(form: string, scope: Scope): string {
    const { dice } = this;
    const own = this.names++;
    return form
      .replace(/#([a-z]+)/g, `$1_${own}`)
      .replace(HOLE, (_, words?: string, parameters?: string, result?: string, assigned?: string, type?: string) => {
        if (words) return dice.word(words);
        if (parameters) return this.lambda(parameters.split(' '), result!, scope);
        if (assigned) return dice.pick(scope.variables.filter((it) => it.assignable && it.type === type)).name;
        if (type === 'overloads') return this.overloads();
        return type === 'block' ? this.block(scope) : this.expression(type!, scope);
      });
  }

  private lambda(types: string[], result: string, scope: Scope): string {
    const parameters = types.map((type) => ({ name: `p${this.names++}`, type, assignable: false }));
    const variables = [...scope.variables.filter((it) => !it.assignable), ...parameters];
    const body = this.expression(result, { ...scope, variables, depth: Math.max(scope.depth, 1), mayThrow: false });
    return `(${parameters.map((it) => it.name).join(', ')}) -> ${body}`;
  }

  private overloads(): string {
    const types = [...PARAMETERS.filter(() => this.dice.chance(0.35)), 'Object...'];
    return types
      .map(
        (type) =>
          `static String pick(${type} x) { return " ${type}:" + ${type === 'Object...' ? 'Arrays.toString(x)' : 'x'}; }`,
      )
      .join('\n');
  }

  private block(scope: Scope): string {
    const kinds = scope.nesting > 0 ? [PRINTS, ASSIGNMENTS, CONTROL] : [PRINTS, ASSIGNMENTS];
    return `{ ${this.fill(this.dice.pick(this.dice.pick(kinds)), { ...scope, depth: 1, nesting: scope.nesting - 1 })} }`;
  }

  private expression(type: string, scope: Scope): string {
    const { dice } = this;
    const usable = (tables: Forms[]) =>
      tables.flatMap((table) => table[type] ?? []).filter((form) => scope.mayThrow || !CHECKED.test(form));
    const themed = usable(this.theme.forms);
    const general = type === 'String' ? [NUMBERS, TEXT] : type === 'any' || type === 'Builder' ? [TEXT] : [NUMBERS];
    const forms = themed.length > 0 && (dice.chance(0.75) || !usable(general).length) ? themed : usable(general);
    const variables = scope.variables.filter((it) => it.type === type);
    const stops = scope.depth <= 0 || forms.length === 0 || (scope.depth < 3 && dice.chance(0.25));
    if (stops && variables.length > 0 && dice.chance(0.6)) return dice.pick(variables).name;
    if (stops && LITERALS[type]) return LITERALS[type](dice);
    // The first forms of each type lead soonest to literals.
    const form = dice.pick(
      scope.depth > 0 || forms.every((it) => CHOICE.test(it)) ? forms : forms.slice(0, scope.depth < -1 ? 1 : 2),
    );
    return this.fill(form, { ...scope, depth: scope.depth - (CHOICE.test(form) ? 0 : 1) });
  }

  member(line: string): string {
    const [marker = '', declared] = /^@in\((.*?)\) /.exec(line) ?? [];
    const variables = (declared?.split(' ') ?? []).map((pair) => {
      const [name, type] = pair.split(':');
      return { name, type, assignable: false };
    });
    return this.fill(line.slice(marker.length), { variables, depth: declared ? 1 : 0, nesting: 0, mayThrow: false });
  }
}

export const themeOf = (seed: number): string => Object.keys(THEMES)[seed % Object.keys(THEMES).length];

/** The program `P<seed>`. Each statement prints its number first, and what it throws, so a difference shows where it is. */
export function randomProgram(seed: number): string {
  const dice = new Dice(Math.imul(seed, 0x2c1b3c6d));
  const theme = THEMES[themeOf(seed)];
  const writer = new Writer(dice, theme);
  const features = [...new Set(dice.several(theme.features, theme.features, () => dice.pick(FEATURES)))];
  const variables = VARIABLES.map((type, index) => ({ name: `v${index}`, type, assignable: true }));
  const start = (type: string) => LITERALS[{ Integer: 'int', Long: 'long' }[type] ?? type](dice);
  const kinds = [...theme.statements, ...features.flatMap(({ uses }) => [uses, uses])];
  const statements = dice.several(10, 10, (index) => {
    const form = dice.pick(dice.pick(kinds));
    const depth = form.startsWith('System.out.println') ? dice.between(1, 3) : dice.between(1, 2);
    const statement = writer.fill(form, { variables, depth, nesting: 1, mayThrow: true });
    return `try { at(${index}); ${statement} } catch (Exception e) { failed(e); }`;
  });
  return [
    ...IMPORTS.split(' ').map((name) => `import java.${name};`),
    `public class P${seed} {`,
    'static void at(int step) { System.out.print("\\n@" + step + " "); }',
    'static void show(Object value) { System.out.println(value); }',
    // Only a JVM can word a NullPointerException.
    'static void failed(Exception e) { show(e instanceof NullPointerException ? "NPE" : e); }',
    ...features.flatMap(({ members }) => members.map((line) => writer.member(line))),
    'public static void main(String[] args) {',
    variables.map(({ name, type }) => `${type} ${name} = ${start(type)};`).join(' '),
    ...statements,
    `at(10); show("" + ${variables.map(({ name }) => name).join(' + " " + ')});`,
    '}',
    '}',
  ].join('\n');
}
