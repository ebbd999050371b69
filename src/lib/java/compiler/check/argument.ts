import { checkText } from '../../../messages/en/java/compiler';
import type { Scope } from '../declare/scope';
import type { Expression, Span } from '../syntax/tree';
import { isConvertible, isNumeric, narrowsTo } from '../types/conversions';
import { Inference } from '../types/inference';
import { follow, typeText, VOID, type Type } from '../types/types';

/**
 * An expression that has been checked as far as it can be without knowing where its value goes. Lambdas, generic calls
 * and conditionals take their type from there.
 */
export interface Argument {
  node: Expression;
  /** Its type, if that does not depend on a target. */
  type: Type | null;
  /** Whether it could be passed as `target`. It is asked within a trial, and checks no lambda's body. */
  fits(target: Type, loose: boolean): boolean;
  /** Makes it a `target`, or reports that it is none. Either this or `alone` is called, once. */
  bind(target: Type, inference: Inference): void;
  /** Its type where it has no target. */
  alone(): Type;
  /** For a lambda or method reference whose parameter types are written: the types of what it returns. */
  results?(): Type[] | null;
  /** For a message. */
  describe(): string;
}

export function mismatch(place: Span, from: Type, to: Type, scope: Scope): void {
  if (from === VOID) return void scope.error(place, checkText.voidValue);
  const isLossy = from.kind === 'primitive' && to.kind === 'primitive' && isNumeric(from) && isNumeric(to);
  scope.error(place, (isLossy ? checkText.lossy : checkText.incompatible)(typeText(from), typeText(to)));
}

/** Where javac blames a wrong type: for a call that is its bracket. */
export const placeOf = (node: Expression): Span => (node.kind === 'call' ? { ...node, at: node.open } : node);

export function standalone(node: Expression, type: Type, scope: Scope): Argument {
  node.type = type;
  scope.compilation.strings.add(node);
  return {
    node,
    type,
    fits: (target, loose) => isConvertible(type, target, loose),
    bind(target) {
      if (!narrowsTo(node.constant, type, follow(target)) && !isConvertible(type, target, true))
        mismatch(placeOf(node), type, follow(target), scope);
    },
    alone: () => type,
    describe: () => typeText(type),
  };
}

export function bindNow(argument: Argument, target: Type): void {
  const inference = new Inference();
  argument.bind(target, inference);
  inference.complete();
}
