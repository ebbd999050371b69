import { operandsOf } from '../flow/operands';
import type { Expression, ExpressionOf } from '../syntax/tree';

/** These only read a string, or copy it. */
const READS = /^(equals|equalsIgnoreCase|contains|startsWith|endsWith|compareTo|print|println)$/;
const SERIALISES = /^(fromElements|fromData|fromCollection)$/;
/** These can return a constant that the job has not written. */
const FINDS_CONSTANTS = /^(intern|name|getName|getSimpleName|getId)$/;

/**
 * Strings have no identity at run time. But `text == "a"` is sure to be false if no other "a" of the job can end up in a
 * variable, and that is the usual case of this mistake.
 */
export class StringConstants {
  private readonly atLarge = new Set<Expression>();
  private readonly always = new Set(['', 'null', 'true', 'false']);
  private findsConstants = false;

  add(node: Expression): void {
    if (typeof node.constant === 'string') this.atLarge.add(node);
  }

  addName(name: string): void {
    this.always.add(name);
  }

  /** Its value goes no further than the operator or call that it stands in. */
  confine(node: Expression | null): void {
    if (node) this.atLarge.delete(node);
  }

  noteLibraryCall({ name, target, args }: ExpressionOf<'call'>): void {
    const confineAll = (node: Expression): void => {
      this.confine(node);
      operandsOf(node).forEach(confineAll);
    };
    if (READS.test(name)) for (const node of [target, ...args]) this.confine(node);
    if (SERIALISES.test(name)) args.forEach(confineAll);
    this.findsConstants ||= FINDS_CONSTANTS.test(name) && args.length === 0;
  }

  mayBeInVariable(text: string): boolean {
    return this.findsConstants || this.always.has(text) || [...this.atLarge].some(({ constant }) => constant === text);
  }
}
