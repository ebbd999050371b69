import { flowText } from '../../../messages/en/java/compiler';
import { isChecked } from '../check/overrides';
import type { Variable } from '../declare/scope';
import type { Report } from '../report';
import type { CatchClause, Span } from '../syntax/tree';
import { erasure } from '../types/hierarchy';
import { langType } from '../types/library';
import { isSubtype } from '../types/subtyping';
import { typeText, type Type } from '../types/types';

interface Thrown {
  type: Type;
  place: Span;
}

const EXCEPTION = langType('Exception');

/** Follows checked exceptions from where they are thrown to where they are caught or declared. */
export class Exceptions {
  private thrown: Thrown[] = [];
  /** What `throw e` can throw for the parameter of each catch. */
  readonly rethrown = new Map<Variable, Type[]>();

  constructor(private readonly report: Report) {}

  add(types: Type[], place: Span): void {
    for (const type of types) this.thrown.push({ type, place });
  }

  /** What the code that `walk` visits can throw. */
  collect(walk: () => void): Thrown[] {
    const outer = this.thrown;
    const inner = (this.thrown = []);
    walk();
    this.thrown = outer;
    return inner;
  }

  expectOnly(allowed: Type[], walk: () => void): void {
    for (const { type, place } of this.collect(walk))
      if (isChecked(type) && !allowed.some((each) => isSubtype(type, erasure(each))))
        this.report.error(place, flowText.unreported(typeText(type)));
  }

  /** Passes on what no clause catches. */
  handle(thrown: Thrown[], catches: CatchClause[]): void {
    let left = thrown;
    const earlier: Type[] = [];
    for (const clause of catches) {
      const types = clause.types!;
      for (const type of types.filter(({ kind }) => kind !== 'unknown')) {
        const isPossible = thrown.some((each) => isSubtype(each.type, type) || isSubtype(type, each.type));
        if (earlier.some((each) => each.kind !== 'unknown' && isSubtype(type, each)))
          this.report.error(clause, flowText.alreadyCaught(typeText(type)));
        else if (isChecked(type) && !isPossible && !isSubtype(EXCEPTION, type))
          this.report.error(clause, flowText.neverThrown(typeText(type)));
      }
      const isCaught = ({ type }: Thrown): boolean => types.some((each) => isSubtype(type, each));
      const narrower = types.filter((type) =>
        left.some((each) => each.type.kind !== 'unknown' && isSubtype(type, each.type)),
      );
      this.rethrown.set(clause.parameter.variable!, [...left.filter(isCaught).map(({ type }) => type), ...narrower]);
      left = left.filter((each) => each.type.kind === 'unknown' || !isCaught(each));
      earlier.push(...types);
    }
    this.thrown.push(...left);
  }
}
