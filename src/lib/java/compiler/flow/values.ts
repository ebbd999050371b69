import { checkText, flowText } from '../../../messages/en/java/compiler';
import type { Closure, Variable } from '../declare/scope';
import type { SourceClass } from '../declare/source-class';
import type { Report } from '../report';
import type { Expression, ExpressionOf, Span } from '../syntax/tree';
import type { FieldSymbol } from '../types/symbols';
import { ERROR } from '../types/types';
import { Exceptions } from './exceptions';
import { operandsOf } from './operands';
import { merge, NOWHERE, START, type State } from './state';

/** The flow through expressions: which variables have a value, and which are assigned again. */
export abstract class ValueFlow {
  protected state = START;
  protected closure!: Closure;
  protected readonly exceptions: Exceptions;
  protected bits = new Map<Variable | FieldSymbol, bigint>();
  private readonly reassigned = new Set<Variable>();
  private readonly captured: { variable: Variable; place: Span }[] = [];

  constructor(protected readonly report: Report) {
    this.exceptions = new Exceptions(report);
  }

  protected abstract lambdaBody(node: ExpressionOf<'lambda'>): void;
  protected abstract switchExpression(node: ExpressionOf<'switch'>): void;
  abstract wholeClass(symbol: SourceClass): void;

  reportCaptures(): void {
    for (const { variable, place } of this.captured)
      if (this.reassigned.has(variable)) this.report.error(place, flowText.captured(variable.name));
  }

  protected track(variable: Variable | FieldSymbol): void {
    const bit = 1n << BigInt(this.bits.size);
    this.bits.set(variable, bit);
    this.state = { ...this.state, surely: this.state.surely & ~bit, maybe: this.state.maybe & ~bit };
  }

  protected expectAssigned(variable: Variable | FieldSymbol, place: Span): void {
    const bit = this.bits.get(variable);
    if (bit && !(this.state.surely & bit)) this.report.error(place, flowText.unassigned(variable.name));
  }

  /** The local variable, or the field of this object, that a name stands for. */
  private variableOf(node: Expression): Variable | FieldSymbol | null {
    const meaning =
      node.kind === 'name' || (node.kind === 'select' && node.target.kind === 'this' && !node.target.qualifier)
        ? node.meaning
        : null;
    if (meaning?.kind === 'variable' && meaning.variable.closure !== this.closure)
      this.captured.push({ variable: meaning.variable, place: node });
    if (meaning?.kind === 'field')
      return (meaning.field.owner as SourceClass).closure === this.closure ? meaning.field : null;
    return meaning?.kind === 'variable' ? meaning.variable : null;
  }

  private assign(node: Expression): void {
    const variable = this.variableOf(node);
    if (!variable) return;
    const bit = this.bits.get(variable) ?? 0n;
    const isAgain = bit ? (this.state.maybe & bit) !== 0n : variable.kind === 'variable';
    if (variable.kind === 'variable' && (isAgain || variable.closure !== this.closure)) this.reassigned.add(variable);
    if (isAgain && (variable.kind === 'field' || variable.isFinal))
      this.report.error(node, checkText.assignsFinal(variable.name));
    this.state = { ...this.state, surely: this.state.surely | bit, maybe: this.state.maybe | bit };
  }

  /** The states when a condition is true and when it is false. */
  protected condition(node: Expression | null): [State, State] {
    const never = { ...NOWHERE, isReachable: this.state.isReachable };
    if (!node || node.constant !== undefined) return !node || node.constant ? [this.state, never] : [never, this.state];
    if (node.kind === 'unary' && node.operator === '!')
      return this.condition(node.operand).toReversed() as [State, State];
    if (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||')) {
      const [whenTrue, whenFalse] = this.condition(node.left);
      this.state = node.operator === '&&' ? whenTrue : whenFalse;
      const right = this.condition(node.right);
      return node.operator === '&&' ? [right[0], merge(whenFalse, right[1])] : [merge(whenTrue, right[0]), right[1]];
    }
    if (node.kind !== 'conditional') {
      this.expression(node);
      return [this.state, this.state];
    }
    const [first, second] = this.condition(node.condition).map((state, index) => {
      this.state = state;
      return this.condition(index === 0 ? node.then : node.otherwise);
    });
    return [merge(first[0], second[0]), merge(first[1], second[1])];
  }

  protected expression(node: Expression): void {
    if (node.constant !== undefined) return;
    if (node.kind === 'conditional' || (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||')))
      this.state = merge(...this.condition(node));
    else if (node.kind === 'switch') this.switchExpression(node);
    else if (node.kind === 'lambda') this.inFunction(node, () => this.lambdaBody(node));
    else if (node.kind === 'assign' && node.operator === '') {
      for (const operand of [...operandsOf(node.left), node.right]) this.expression(operand);
      this.assign(node.left);
    } else {
      for (const operand of operandsOf(node)) this.expression(operand);
      this.effects(node);
    }
  }

  private effects(node: Expression): void {
    const read = this.variableOf(node);
    if (read) this.expectAssigned(read, node);
    else if (node.kind === 'assign') this.assign(node.left);
    else if (node.kind === 'update') this.assign(node.operand);
    else if (node.kind === 'reference' && node.call) this.inFunction(node, () => this.effects(node.call!));
    else if (node.kind === 'call' || node.kind === 'new' || node.kind === 'construct') {
      // A method without signatures may throw anything.
      this.exceptions.add(
        node.invocation?.thrown ?? [ERROR],
        node.kind === 'call' && node.name ? { ...node, at: node.open } : node,
      );
      if (node.kind === 'new' && node.anonymous) this.wholeClass(node.anonymous);
    }
  }

  private inFunction(node: ExpressionOf<'lambda'> | ExpressionOf<'reference'>, walk: () => void): void {
    const { state, closure } = this;
    this.closure = node.closure!;
    if (node.target) this.exceptions.expectOnly(node.target.thrown, walk);
    [this.state, this.closure] = [state, closure];
  }
}
