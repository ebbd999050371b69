import { BLOCKING } from '../../core/blocking';
import { Modifier } from '../../core/generic-types';
import type { Variable } from '../declare/scope';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { overriddenBy } from '../types/members';
import { VOID, type ClassType, type Type } from '../types/types';
import { emitAs } from './conversions';
import { emit } from './expressions';
import { capturedFields, declaration, signatureOf } from './reflection';
import { Frame, quote, variableName } from './script';
import { emitStatement } from './statements';

type FunctionNode = ExpressionOf<'lambda'> | ExpressionOf<'reference'>;

const TASKS = ['java.lang.Runnable', 'java.util.concurrent.Callable', 'java.util.function.Supplier'];

function bodyOf(node: FunctionNode, frame: Frame): string {
  const body = node.kind === 'lambda' ? node.body : node.call!;
  if (body.kind === 'block') return emitStatement(body, frame);
  const mark = frame.script.mark(body);
  return frame.returns === VOID
    ? `${mark}${emit(body, frame)};`
    : `${mark}return (${emitAs(body, frame.returns, frame)});`;
}

/** Flink can read the full generic result of a method that is referred to, though not that of a lambda. */
function declaredResult(call: Expression): Type {
  const method = call.kind === 'call' || call.kind === 'new' ? call.invocation?.method : undefined;
  return !method
    ? call.type!
    : method.name === 'new'
      ? { kind: 'class', symbol: method.owner, args: [] }
      : method.returns;
}

function classFor(node: FunctionNode, name: string, captured: Variable[], outer: Frame): string {
  const { script, owner } = outer;
  const { method, returns, markers } = node.target!;
  const type = node.type as ClassType;
  const frame = new Frame(script, owner, returns);
  const fields = [...(node.closure!.usesOuter ? ['self'] : []), ...captured.map(variableName)];
  const parameters = node.kind === 'lambda' ? node.parameters.map(({ variable }) => variable!) : node.parameters!;
  const [first, ...aliases] = script.names.inherited([method, ...overriddenBy(method, type.symbol)], type.symbol);
  const bodyIn = (own: Frame): string =>
    own.wrap((fields.length > 0 ? `const {${fields.join()}} = this;` : '') + bodyOf(node, own));
  const body = bodyIn(frame);
  if (TASKS.includes(type.symbol.name))
    script.lambdaTwins.push((blocking) =>
      [...frame.calls].some((called) => blocking.has(called))
        ? `${script.mark(node)}${name}.prototype.${first}${BLOCKING} = function* () ${bodyIn(new Frame(script, owner, returns, blocking))};`
        : '',
    );
  const described =
    node.kind === 'reference'
      ? `[${quote(node.name)}, ${quote(first)}, 1, ${signatureOf(declaredResult(node.call!))}, [], []]`
      : '';
  const line = script.compilation.report.lineAt(node.start);
  return `${script.mark(node)}class ${name} { constructor(${fields.join()}) {${fields.map((field) => `this.${field} = ${field};`).join('')}}
    ${first}(${parameters.map(variableName).join()}) ${body} }${declaration(name, {
      name: `${owner.name}$$Lambda$${script.lambdas.size + 1}`,
      simpleName: `${owner.name.replace(/^.*\./, '')}$$Lambda$${script.lambdas.size + 1}`,
      header: `[${Modifier.lambda | Modifier.final | Modifier.synthetic}, [], "java.lang.Object", [${[type, ...markers].map(signatureOf).join()}]]`,
      line,
      methods: [{ names: [first, ...aliases], line, isStatic: false }],
      members: `[[${capturedFields(captured, node.closure!.usesOuter ? ['self', owner.type] : null).join()}], [${described}], [], []]`,
    })}`;
}

/** A lambda is an object of a class of its own, so that what it captures can be seen and copied. */
export function emitFunction(node: FunctionNode, frame: Frame): string {
  // Its interface is not simulated, so nothing can call it.
  if (!node.target) return '({})';
  const { script } = frame;
  const receiver = node.kind === 'reference' ? node.receiver : undefined;
  const captured = [...node.closure!.captures];
  if (!script.lambdas.has(node)) {
    const name = `F${script.compilation.nextId()}`;
    const code = classFor(node, name, receiver ? [...captured, receiver] : captured, frame);
    script.lambdas.set(node, { name, code });
  }
  const values = [...(node.closure!.usesOuter ? ['self'] : []), ...captured.map(variableName)];
  if (receiver)
    values.push(`${script.mark(node)}$.nonNull(${emit((node as ExpressionOf<'reference'>).source, frame)})`);
  return `(new ${script.lambdas.get(node)!.name}(${values.join()}))`;
}
