import { flowText } from '../../../messages/en/java/compiler';
import type { SourceClass } from '../declare/source-class';
import type { Block, ExpressionOf, Span, Statement, StatementOf, VariableNode } from '../syntax/tree';
import { langType } from '../types/library';
import { has, type FieldSymbol, type MethodSymbol } from '../types/symbols';
import { VOID, type Type } from '../types/types';
import { merge, NOWHERE, START, type State } from './state';
import { ValueFlow } from './values';

interface Jump {
  kind: 'break' | 'continue' | 'return';
  target: object | null;
  state: State;
}

const closingBrace = ({ end }: Span): Span => ({ start: end - 1, end, at: end - 1 });

/** What javac checks after types: unreachable code, missing returns, variables with no value, and checked exceptions. */
export class Flow extends ValueFlow {
  private jumps: Jump[] = [];

  wholeClass(symbol: SourceClass): void {
    const { state, closure, jumps } = this;
    [this.closure, this.jumps] = [symbol.closure, []];
    if (!symbol.closure.parent) this.bits = new Map();
    const outside = { ...state, isReachable: true };
    const constructors = symbol.constructors;
    this.state = outside;
    for (const field of this.initializers(symbol, true, [])) this.expectAssigned(field, field.declaration!);
    const allowed = constructors.length > 0 ? constructors[0].thrown : [langType('Throwable')];
    const blank = this.initializers(symbol, false, allowed);
    const initialized = this.state;
    const complete = {
      ...initialized,
      surely: blank.reduce((bits, field) => bits | this.bits.get(field)!, initialized.surely),
    };
    for (const { symbol: method } of symbol.methods) {
      const [first] = method.declaration!.body?.body ?? [];
      const isRoot = first?.kind === 'expression' && first.expression.kind === 'construct' && first.expression.isSuper;
      this.state = isRoot ? initialized : complete;
      this.method(method, isRoot ? blank : []);
    }
    for (const member of symbol.memberClasses.values()) {
      this.state = complete;
      this.wholeClass(member);
    }
    [this.state, this.closure, this.jumps] = [state, closure, jumps];
  }

  /** Returns the final fields that have no value where they are declared. */
  private initializers(symbol: SourceClass, isStatic: boolean, allowed: Type[]): FieldSymbol[] {
    const blank = [...symbol.members.fields.values()].filter(
      (field) => has(field, 'final') && has(field, 'static') === isStatic && !field.declaration!.value,
    );
    for (const field of blank) this.track(field);
    this.exceptions.expectOnly(allowed, () => {
      for (const each of symbol.node.initializers) {
        if (each.kind === 'block' && each.isStatic === isStatic) this.statement(each.block);
        else if (each.kind === 'field' && has(each.field, 'static') === isStatic && each.field.value)
          this.expression(each.field.value);
      }
    });
    this.state = { ...this.state, isReachable: true };
    return blank;
  }

  private method({ declaration, returns, thrown }: MethodSymbol, blank: FieldSymbol[]): void {
    const { body, annotations } = declaration!;
    if (!body) return;
    const isSneaky = annotations.some(({ name }) => name === 'SneakyThrows');
    this.exceptions.expectOnly(isSneaky ? [langType('Throwable')] : thrown, () => this.body(body, returns));
    const isImplicit = body.start === body.end;
    for (const field of blank) this.expectAssigned(field, isImplicit ? field.declaration! : closingBrace(body));
  }

  private body(block: Block, returns: Type, place = closingBrace(block)): void {
    const outer = this.jumps;
    this.jumps = [];
    this.statement(block);
    if (this.state.isReachable && returns !== VOID) this.report.error(place, flowText.missingReturn);
    this.state = merge(this.state, this.arrivals('return', null));
    this.jumps = outer;
  }

  protected lambdaBody({ body, target }: ExpressionOf<'lambda'>): void {
    if (body.kind === 'block') this.body(body, target!.returns, body);
    else this.expression(body);
  }

  protected switchExpression(node: ExpressionOf<'switch'>): void {
    this.cases(node);
    if (this.state.isReachable) this.report.error(closingBrace(node), flowText.missingYield);
    this.state = { ...this.arrivals('break', node), isReachable: true };
  }

  /** Leaves the state at the end of the last case, and returns the one after the subject. */
  private cases(node: ExpressionOf<'switch'> | StatementOf<'switch'>): State {
    this.expression(node.subject);
    const entry = this.state;
    const ends: State[] = [];
    this.state = NOWHERE;
    for (const { body, isRule } of node.cases) {
      if (isRule) ends.push(this.state);
      this.state = isRule ? entry : merge(entry, this.state);
      for (const statement of body) this.statement(statement);
    }
    this.state = merge(this.state, ...ends);
    return entry;
  }

  private jump(kind: Jump['kind'], target: object | null): void {
    this.jumps.push({ kind, target, state: this.state });
    this.state = NOWHERE;
  }

  private arrivals(kind: Jump['kind'], target: object | null): State {
    const arrives = (jump: Jump): boolean => jump.kind === kind && jump.target === target;
    const states = this.jumps.filter(arrives).map(({ state }) => state);
    this.jumps = this.jumps.filter((jump) => !arrives(jump));
    return merge(...states);
  }

  private variable({ value, variable }: VariableNode): void {
    if (value) this.expression(value);
    else this.track(variable!);
  }

  private loop(node: StatementOf<'for'> | StatementOf<'do'> | StatementOf<'each'>): State {
    const body = (): void => {
      this.statement(node.body);
      this.state = merge(this.state, this.arrivals('continue', node));
    };
    if (node.kind === 'each') {
      this.expression(node.source);
      const before = this.state;
      body();
      return merge(before, this.state);
    }
    if (node.kind === 'do') body();
    else for (const statement of node.init) this.statement(statement);
    const always = node.condition ? node.condition.constant : true;
    const [whenTrue, whenFalse] = this.condition(node.condition);
    if (node.kind === 'for') {
      this.state = always === false ? NOWHERE : whenTrue;
      body();
      for (const update of node.update) this.expression(update);
    }
    return always === true ? NOWHERE : whenFalse;
  }

  private attempt(node: StatementOf<'try'>): void {
    const before = this.state;
    const earlier = this.jumps.length;
    const thrown = this.exceptions.collect(() => {
      for (const resource of node.resources) this.variable(resource);
      for (const close of node.closes!) this.expression(close);
      this.statement(node.body);
    });
    this.exceptions.handle(thrown, node.catches);
    const ends = [this.state];
    for (const { body } of node.catches) {
      this.state = { ...before, maybe: before.maybe | ends[0].maybe };
      this.statement(body);
      ends.push(this.state);
    }
    const end = merge(...ends);
    if (!node.cleanup) return void (this.state = end);
    const passing = this.jumps.slice(earlier);
    this.state = { ...before, maybe: before.maybe | end.maybe };
    this.statement(node.cleanup);
    const after = this.state;
    const through = (state: State): State =>
      after.isReachable ? { ...state, surely: state.surely | after.surely, maybe: state.maybe | after.maybe } : NOWHERE;
    for (const jump of passing) jump.state = through(jump.state);
    this.state = through(end);
  }

  private statement(node: Statement): void {
    if (!this.state.isReachable) {
      this.report.error(
        node.kind === 'expression'
          ? { ...node, at: node.expression.kind === 'call' ? node.start : node.expression.at }
          : node,
        flowText.unreachable,
      );
      this.state = { ...START, surely: -1n };
    }
    switch (node.kind) {
      case 'block':
        return node.body.forEach((statement) => this.statement(statement));
      case 'variables':
        return node.variables.forEach((variable) => this.variable(variable));
      case 'class':
        return this.wholeClass(node.symbol!);
      case 'expression':
        return this.expression(node.expression);
      case 'if': {
        const ends = this.condition(node.condition).map((state, index) => {
          const branch = index === 0 ? node.then : node.otherwise;
          this.state = state;
          if (branch) this.statement(branch);
          return this.state;
        });
        return void (this.state = merge(...ends));
      }
      case 'for':
      case 'do':
      case 'each':
        return void (this.state = merge(this.loop(node), this.arrivals('break', node)));
      case 'switch': {
        const entry = this.cases(node);
        return void (this.state = merge(
          this.state,
          this.arrivals('break', node),
          node.cases.some(({ isDefault }) => isDefault) ? NOWHERE : entry,
        ));
      }
      case 'labeled':
        this.statement(node.body);
        return void (this.state = merge(this.state, this.arrivals('break', node)));
      case 'break':
      case 'continue':
        return this.jump(node.kind, node.target!);
      case 'return':
        if (node.value) this.expression(node.value);
        return this.jump('return', null);
      case 'yield':
        this.expression(node.value);
        return this.jump('break', node.target!);
      case 'throw': {
        const { value } = node;
        this.expression(value);
        const precise =
          value.kind === 'name' && value.meaning?.kind === 'variable'
            ? this.exceptions.rethrown.get(value.meaning.variable)
            : undefined;
        this.exceptions.add(precise ?? [value.type!], node);
        return void (this.state = NOWHERE);
      }
      case 'try':
        return this.attempt(node);
      case 'synchronized':
        this.expression(node.lock);
        return this.statement(node.body);
      case 'assert': {
        const before = this.state;
        this.expression(node.condition);
        this.state = before;
      }
    }
  }
}
