import { checkText } from '../../../messages/en/java/compiler';
import type { Scope, Variable } from '../declare/scope';
import { namedType } from '../syntax/declarations';
import type { Expression, ExpressionOf, TypeNode } from '../syntax/tree';
import { isConvertible } from '../types/conversions';
import { asSuper, capture, erasure } from '../types/hierarchy';
import type { Inference } from '../types/inference';
import { parametersIn } from '../types/members';
import { isSubtype, mayBeAnything, trial } from '../types/subtyping';
import { has, type MethodSymbol } from '../types/symbols';
import { isRaw, settled, typeText, VOID, type Type } from '../types/types';
import type { Argument } from './argument';
import { candidatesIn } from './calls';
import { prepare } from './expressions';
import { functionArgument, openClosure, type FunctionType } from './lambdas';
import { checkTarget } from './names';
import { choose } from './overloads';

const takes = (method: MethodSymbol, count: number): boolean =>
  method.parameters.length === count || (has(method, 'varargs') && count >= method.parameters.length - 1);

function wordsOf(node: Expression): string[] {
  return node.kind === 'select' ? [...wordsOf(node.target), node.name] : [(node as ExpressionOf<'name'>).name];
}

/** A method reference is checked, and later run, as the call that it stands for. */
export function prepareReference(node: ExpressionOf<'reference'>, scope: Scope): Argument {
  const { source, name } = node;
  const { type: site, isStatic: onType } = checkTarget(source, scope);
  const candidates =
    name === 'new' && site.kind === 'class'
      ? site.symbol.constructors.map((method) => ({ method, site }))
      : candidatesIn(site, name);
  const skipsFirst = (method: MethodSymbol): boolean => onType && name !== 'new' && !has(method, 'static');
  const place = { start: node.start, end: node.end, at: node.at };

  function hasShape({ parameters, returns }: FunctionType): boolean {
    if (candidates.length === 0) return true;
    const fitting = candidates.filter(({ method }) => takes(method, parameters.length - Number(skipsFirst(method))));
    return fitting.some(({ method }) => returns === VOID || name === 'new' || method.returns !== VOID);
  }

  function constrain({ parameters }: FunctionType): boolean {
    const [only] = candidates;
    const isRawSite = site.kind === 'class' && isRaw(site);
    if (candidates.length !== 1 || has(only.method, 'varargs') || only.method.typeParameters.length > 0 || isRawSite)
      return true;
    const skipped = Number(skipsFirst(only.method));
    return (
      (!skipped || isSubtype(parameters[0], site)) &&
      parametersIn(site, only.method).every(
        (type, index) =>
          isConvertible(parameters[index + skipped], type, true) ||
          (type.kind === 'primitive' && parameters[index + skipped].kind === 'inference'),
      )
    );
  }

  function callFor(
    args: Expression[],
    variableOf: (type: Type) => [Variable, Expression],
    inner: Scope,
  ): Expression | null {
    const call = (target: Expression, values: Expression[]): Expression => ({
      ...place,
      kind: 'call',
      target,
      name,
      typeArgs: [],
      args: values,
      open: node.end,
    });
    if (name === 'new') {
      const type: TypeNode =
        source.kind === 'type' ? source.node : { ...namedType(source, ...wordsOf(source)), args: [] };
      return type.kind === 'named'
        ? { ...place, kind: 'new', outer: null, node: type, args, body: null }
        : { ...place, kind: 'array', node: type, sizes: args, items: null };
    }
    if (source.kind === 'super') inner.useThis(source.owner ?? inner.owner);
    if (source.kind === 'super') return call(source, args);
    if (!onType) {
      const [receiver, read] = variableOf(site);
      node.receiver = receiver;
      return call(read, args);
    }
    const asStatic = choose(
      candidates,
      args.map((arg) => prepare(arg, inner)),
      [],
    );
    if ((asStatic && has(asStatic.method, 'static')) || mayBeAnything(site)) return call(source, args);
    const [first, ...rest] = args;
    if (!first || !trial(() => isSubtype(first.type!, site))) return null;
    // `Map.Entry::getKey` takes its type arguments from the first parameter.
    const receiver = site.kind === 'class' && isRaw(site) ? (asSuper(first.type!, site.symbol) ?? site) : site;
    return call({ ...first, type: capture(receiver) }, rest);
  }

  function check(type: FunctionType | null, inference: Inference): void {
    if (!type) return;
    const closure = openClosure(node, scope);
    const inner = scope.child({ closure });
    const variableOf = (of: Type): [Variable, Expression] => {
      const variable: Variable = {
        kind: 'variable',
        id: scope.compilation.nextId(),
        name: 'value',
        type: of,
        declaration: place,
        isFinal: true,
        closure,
        visibleFrom: 0,
      };
      return [
        variable,
        { ...place, kind: 'name', name: '', meaning: { kind: 'variable', variable }, type: capture(of) },
      ];
    };
    const parameters = type.parameters.map((each) => variableOf(settled(each)));
    node.parameters = parameters.map(([variable]) => variable);
    const call = callFor(
      parameters.map(([, read]) => read),
      variableOf,
      inner,
    );
    if (!call) return void scope.error(node, checkText.badReference(name, typeText(type.type)));
    const result = prepare((node.call = call), inner);
    if (type.returns === VOID) result.alone();
    else result.bind(type.returns, inference);
  }

  const result = candidates.length === 1 && name !== 'new' ? candidates[0].method.returns : null;
  const results = (): Type[] | null => (result && result.kind !== 'variable' ? [erasure(result)] : null);
  return functionArgument(node, scope, { results, isImplicit: true, hasShape, constrain, check });
}
