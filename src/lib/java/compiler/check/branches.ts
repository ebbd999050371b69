import type { Scope } from '../declare/scope';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { boxed, isNumeric, narrowsTo, promoted, unboxed } from '../types/conversions';
import { capture } from '../types/hierarchy';
import { leastUpperBound } from '../types/inference';
import { identical } from '../types/subtyping';
import { BOOLEAN, ERROR, INT, PRIMITIVES, settled, type Type } from '../types/types';
import { standalone, type Argument } from './argument';
import { convertConstant } from './constants';
import { checkAs, prepare } from './expressions';
import { scopeWhen } from './operators';
import { checkSwitch } from './switches';

/** The type of a choice between numbers, or between booleans; null if the branches are anything else. */
function primitiveChoice(branches: Expression[]): Type | null {
  const types = branches.map(({ type }) => type!);
  const areBoolean = types.every((type) => unboxed(type) === BOOLEAN);
  if (!areBoolean && !types.every(isNumeric)) return null;
  if (types.every((type) => identical(type, types[0]))) return types[0];
  if (areBoolean) return BOOLEAN;
  const { byte, short, char } = PRIMITIVES;
  const fitsIn = (small: Type, { type, constant }: Expression): boolean =>
    unboxed(type!) === small ||
    (small === short && unboxed(type!) === byte) ||
    (type === INT && narrowsTo(constant, type, small));
  const small = [byte, short, char].find(
    (each) => types.some((type) => unboxed(type) === each) && branches.every((branch) => fitsIn(each, branch)),
  );
  return small ?? promoted(...types);
}

/** Each branch goes to the target by itself. */
function choiceOf(node: Expression, branches: Argument[]): Argument {
  return {
    node,
    type: null,
    fits: (target, loose) => branches.every((branch) => branch.fits(target, loose)),
    bind(target, inference) {
      for (const branch of branches) branch.bind(target, inference);
      inference.afterwards.push(() => (node.type = settled(target)));
    },
    alone() {
      const types = branches.map((branch) => branch.alone());
      if (types.length === 0) return (node.type = ERROR);
      return (node.type =
        primitiveChoice(branches.map((branch) => branch.node)) ?? capture(leastUpperBound(types.map(boxed))));
    },
    describe: () => branches.map((branch) => branch.describe()).join(' or '),
  };
}

export function prepareConditional(node: ExpressionOf<'conditional'>, scope: Scope): Argument {
  const { condition, then, otherwise } = node;
  checkAs(condition, BOOLEAN, scope);
  const branches = [
    prepare(then, scopeWhen(true, condition, scope)),
    prepare(otherwise, scopeWhen(false, condition, scope)),
  ];
  const areConstant = [condition, then, otherwise].every(({ constant }) => constant !== undefined);
  const primitive = branches.every(({ type }) => type) ? primitiveChoice([then, otherwise]) : null;
  const type = primitive ?? (areConstant && identical(then.type!, otherwise.type!) ? then.type! : null);
  if (!type) return choiceOf(node, branches);
  if (areConstant) node.constant = convertConstant((condition.constant ? then : otherwise).constant, type);
  const whole = standalone(node, type, scope);
  // `byte b = flag ? 1 : 2` is allowed, since each constant fits.
  const eachNarrows = (target: Type): boolean =>
    [then, otherwise].every((each) => narrowsTo(each.constant, each.type!, target));
  return { ...whole, bind: (target, inference) => (eachNarrows(target) ? undefined : whole.bind(target, inference)) };
}

export function prepareSwitch(node: ExpressionOf<'switch'>, scope: Scope): Argument {
  const results: Argument[] = [];
  const inner = scope.child({
    onYield(statement, where) {
      statement.target = node;
      results.push(prepare(statement.value, where));
    },
  });
  checkSwitch(node, inner, true);
  return choiceOf(node, results);
}
