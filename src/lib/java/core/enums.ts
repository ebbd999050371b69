import { arrayOf, type JavaArray } from './arrays';
import { CLASS, type JavaClass } from './classes';
import { define } from './define';
import { exception } from './throwable';

/**
 * `java.lang.Enum`. A library enum extends it and lists its constants as static fields:
 * `static readonly SECONDS = new TimeUnit('SECONDS', 3)`.
 */
export class Enum {
  constructor(
    readonly constantName: string,
    readonly position: number,
  ) {}

  static values(): JavaArray<Enum> {
    const constants = Object.values(this).filter((value): value is Enum => value instanceof this);
    const type = (this.prototype as unknown as { [CLASS]: JavaClass })[CLASS];
    return arrayOf(
      type,
      [...new Set(constants)].sort((a, b) => a.position - b.position),
    );
  }

  static valueOf$String(name: string | null): Enum {
    if (name === null) throw exception('NullPointerException', 'Name is null');
    const constants = this.values();
    const found = constants.find(({ constantName }) => constantName === name);
    if (found) return found;
    throw exception(
      'IllegalArgumentException',
      `No enum constant ${constants.component.name.replaceAll('$', '.')}.${name}`,
    );
  }

  static valueOf$Class$String(type: JavaClass, name: string): Enum {
    return (type.implementation as typeof Enum).valueOf$String(name);
  }

  name(): string {
    return this.constantName;
  }

  ordinal(): number {
    return this.position;
  }

  compareTo(other: Enum): number {
    return this.position - other.position;
  }

  toString(): string {
    return this.constantName;
  }
}

/** An enum of the library that has only constants, in their real order. */
export function simpleEnum<const Name extends string>(...names: Name[]): typeof Enum & Record<Name, Enum> {
  const type = class extends Enum {};
  return Object.assign(
    type,
    Object.fromEntries(names.map((name, position) => [name, new type(name, position)])),
  ) as never;
}

define('java.lang', { Enum });
