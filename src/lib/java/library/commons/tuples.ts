import { compare, define, equals, exception, hashCode, isInstance, toText } from '../../core';
import type { Entry } from '../util';
import { LANG_3 } from './names';

class Pair {
  left: unknown;
  right: unknown;

  constructor(left?: unknown, right?: unknown) {
    [this.left, this.right] = [left ?? null, right ?? null];
  }

  static of(left: unknown, right?: unknown): Pair {
    const type = this === Pair ? ImmutablePair : this;
    const entry = left as Entry<unknown, unknown> | null;
    return right === undefined ? new type(entry?.getKey(), entry?.getValue()) : new type(left, right);
  }

  getLeft(): unknown {
    return this.left;
  }
  getRight(): unknown {
    return this.right;
  }
  getKey(): unknown {
    return this.left;
  }
  getValue(): unknown {
    return this.right;
  }
  setValue(_value: unknown): unknown {
    throw exception('UnsupportedOperationException');
  }

  equals(other: unknown): boolean {
    return (
      isInstance(other, 'java.util.Map$Entry') &&
      equals(this.left, (other as Pair).getKey()) &&
      equals(this.right, (other as Pair).getValue())
    );
  }

  compareTo(other: Pair): number {
    return nullFirst(this.left, other.left) || nullFirst(this.right, other.right);
  }
  hashCode(): number {
    return hashCode(this.left) ^ hashCode(this.right);
  }
  toString(): string {
    return `(${toText(this.left)},${toText(this.right)})`;
  }
}

const nullFirst = (a: unknown, b: unknown): number => (a === b ? 0 : a === null ? -1 : b === null ? 1 : compare(a, b));

class ImmutablePair extends Pair {}

class MutablePair extends Pair {
  setLeft(left: unknown): void {
    this.left = left;
  }
  setRight(right: unknown): void {
    this.right = right;
  }

  override setValue(value: unknown): unknown {
    const old = this.right;
    this.right = value;
    return old;
  }
}

class Triple {
  constructor(
    readonly left: unknown,
    readonly middle: unknown,
    readonly right: unknown,
  ) {}

  static of(left: unknown, middle: unknown, right: unknown): Triple {
    return new ImmutableTriple(left, middle, right);
  }
  getLeft(): unknown {
    return this.left;
  }
  getMiddle(): unknown {
    return this.middle;
  }
  getRight(): unknown {
    return this.right;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Triple &&
      equals(this.left, other.left) &&
      equals(this.middle, other.middle) &&
      equals(this.right, other.right)
    );
  }

  compareTo(other: Triple): number {
    return (
      nullFirst(this.left, other.left) || nullFirst(this.middle, other.middle) || nullFirst(this.right, other.right)
    );
  }
  hashCode(): number {
    return hashCode(this.left) ^ hashCode(this.middle) ^ hashCode(this.right);
  }
  toString(): string {
    return `(${[this.left, this.middle, this.right].map(toText).join()})`;
  }
}

class ImmutableTriple extends Triple {}

define(`${LANG_3}.tuple`, { Pair, ImmutablePair, MutablePair, Triple, ImmutableTriple });
