import { BLOCKING } from '../../core/blocking';
import type { Compilation } from '../compilation';
import type { SourceClass } from '../declare/source-class';
import type { Initializer } from '../syntax/tree';
import { OBJECT } from '../types/library';
import { findMethods, overriddenBy } from '../types/members';
import { has, type FieldSymbol, type MethodSymbol } from '../types/symbols';
import { BOOLEAN, LONG, type Type } from '../types/types';
import { LIBRARY_WAITS } from './calls';
import { emitAs, literal } from './conversions';
import { emitNew, fieldsMethod, hasInstanceCode } from './creation';
import { initialized, needsInitializing } from './places';
import { describeClass } from './reflection';
import { Frame, quote, Script, variableName } from './script';
import { emitStatement } from './statements';

const defaultOf = (type: Type): string =>
  type.kind !== 'primitive' ? 'null' : type === LONG ? '0n' : type === BOOLEAN ? 'false' : '0';

function prelude(symbol: SourceClass, self: string): string {
  const captured = [...symbol.closure.captures].map(variableName);
  return `let self = ${self};${captured.length > 0 ? `const {${captured.join()}} = self;` : ''}`;
}

function emitMethod(method: MethodSymbol, frame: Frame): string {
  const { owner, script, blocking } = frame;
  const node = method.declaration!;
  const isConstructor = method.name === 'new';
  const isStatic = isConstructor || has(method, 'static');
  const parameters = [
    ...(isConstructor ? ['T'] : []),
    ...node.parameters.map(({ variable }) => variableName(variable!)),
  ];
  const ready = isStatic && needsInitializing(owner) ? `${initialized(owner, frame)};` : '';
  // Until super() has made the object, `self` holds only its surroundings.
  const start = isConstructor ? prelude(owner, 'T.surroundings') : isStatic ? '' : prelude(owner, 'this');
  const body = frame.wrap(ready + start + emitStatement(node.body!, frame) + (isConstructor ? 'return self;' : ''));
  return `${script.mark(node)}${isStatic ? 'static ' : ''}${blocking ? '*' : ''}${script.names.method(method)}${blocking ? BLOCKING : ''}(${parameters.join()}) ${body}`;
}

function emitInitializers(symbol: SourceClass, isStatic: boolean, frame: Frame): string {
  const { script } = frame;
  const emitOne = (each: Initializer, position: number): string => {
    if (each.kind === 'block') return each.isStatic === isStatic ? emitStatement(each.block, frame) : '';
    const { name, value } = each.field;
    const field = symbol.members.fields.get(name)!;
    if (!value || has(field, 'static') !== isStatic) return '';
    const code =
      has(field, 'enum') && value.kind === 'new'
        ? emitNew(value, frame, [name, position])
        : emitAs(value, field.type, frame);
    return `${script.mark(each.field)}${isStatic ? script.implementation(symbol) : 'self'}.${script.names.field(field)} = ${code};`;
  };
  return symbol.node.initializers.map(emitOne).join('');
}

function emitFields(symbol: SourceClass, hasBase: boolean, script: Script): string {
  const fields = [...symbol.members.fields.values()];
  const startOf = (field: FieldSymbol): string =>
    has(field, 'static') && field.constant() !== undefined ? literal(field.constant()!) : defaultOf(field.type);
  const set = (isStatic: boolean, prefix: string): string =>
    fields
      .filter((field) => has(field, 'static') === isStatic)
      .map((field) => `${prefix}${script.names.field(field)} = ${startOf(field)};`)
      .join('');
  let code = `${set(true, 'static ')}constructor${hasBase ? '(...values) { super(...values);' : '() {'}${set(false, 'this.')}}`;
  if (hasInstanceCode(symbol)) {
    const frame = new Frame(script, symbol);
    code += `${fieldsMethod(symbol)}() ${frame.wrap(`${prelude(symbol, 'this')}${emitInitializers(symbol, false, frame)}return self;`)}`;
  }
  if (needsInitializing(symbol)) {
    const frame = new Frame(script, symbol);
    const { superclass } = symbol;
    const parent =
      superclass?.kind === 'class' && superclass.symbol.isOwn ? `${initialized(superclass.symbol, frame)};` : '';
    code += `static isReady = false; static initialize() ${frame.wrap(parent + emitInitializers(symbol, true, frame))}`;
    if (has(symbol, 'enum')) code += `static values() { ${initialized(symbol, frame)}; return super.values(); }`;
  }
  return code;
}

/** An inherited method can implement an interface that its own class has never heard of. */
function emitBridges(symbol: SourceClass, { names, compilation }: Script): string {
  if (has(symbol, 'interface') || symbol.interfaces.length === 0) return '';
  const wanted = [...symbol.ancestors]
    .filter((each) => has(each, 'interface'))
    .flatMap(({ members }) => [...members.methods.keys()]);
  const inherited = [...new Set(wanted)]
    .flatMap((name) => findMethods(symbol, name))
    .filter((method) => method.owner !== symbol && !has(method, 'abstract') && !has(method, 'static'));
  return inherited
    .map((method) => {
      const others = overriddenBy(method, symbol).filter(
        (other) =>
          !method.owner.ancestors.has(other.owner) &&
          other.owner !== OBJECT.symbol &&
          (method.owner.isOwn || other.owner.isOwn),
      );
      if (others.length === 0) return '';
      const known = method.owner.isOwn ? names.all(method) : compilation.bindings.ofInstance(method, symbol).names;
      const missing = names.inherited(others, symbol).filter((name) => !known.includes(name));
      return missing
        .map((name) => `${name}(...values) { return this.${known.at(method.owner.isOwn ? 0 : -1)}(...values); }`)
        .join('');
    })
    .join('');
}

function baseOf({ superclass }: SourceClass, script: Script): string | null {
  const symbol = superclass?.kind === 'class' ? superclass.symbol : null;
  return symbol && symbol !== OBJECT.symbol && script.compilation.bindings.isSimulated(symbol)
    ? script.implementation(symbol)
    : null;
}

/** A method gets a twin if it calls one that has a twin. Calls are matched by name, which covers every override. */
function findBlocking(methods: { method: MethodSymbol; calls: Set<string> }[], script: Script): Set<string> {
  const callers = new Map<string, MethodSymbol[]>();
  for (const { method, calls } of methods)
    for (const name of calls) (callers.get(name) ?? callers.set(name, []).get(name)!).push(method);
  const blocking = new Set([LIBRARY_WAITS]);
  for (const name of blocking)
    for (const caller of callers.get(name) ?? []) for (const each of script.names.all(caller)) blocking.add(each);
  return blocking;
}

export function emitProgram(compilation: Compilation, main: MethodSymbol): { script: string; lines: number[] } {
  const script = new Script(compilation);
  const written = new Map(
    compilation.classes.map((symbol) => [
      symbol,
      symbol.methods
        .filter((each) => each.symbol.declaration!.body)
        .map(({ symbol: method }) => {
          const frame = new Frame(script, symbol, method.name === 'new' ? OBJECT : method.returns);
          return {
            method,
            code: emitMethod(method, frame),
            calls: method.name === 'new' ? new Set<string>() : frame.calls,
          };
        }),
    ]),
  );
  const blocking = findBlocking([...written.values()].flat(), script);
  const classes = compilation.classes
    .toSorted((a, b) => a.ancestors.size - b.ancestors.size)
    .map((symbol) => {
      const base = baseOf(symbol, script);
      const methods = written
        .get(symbol)!
        .map(({ method, code, calls }) =>
          [...calls].some((name) => blocking.has(name))
            ? code + emitMethod(method, new Frame(script, symbol, method.returns, blocking))
            : code,
        );
      const body = emitFields(symbol, base !== null, script) + emitBridges(symbol, script) + methods.join('');
      return `\x000\0class ${script.implementation(symbol)}${base ? ` extends ${base}` : ''} {${body}}${describeClass(symbol, script)}`;
    });
  return script.assemble(
    classes.join(''),
    script.lambdaTwins.map((twin) => twin(blocking)).join(''),
    `[${script.implementation(main.owner)}, ${quote(script.names.method(main))}]`,
  );
}
