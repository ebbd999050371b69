import {
  arrayOf,
  classOf,
  exception,
  extend,
  isInstance,
  JavaClass,
  nonNull,
  notSimulated,
  rawClass,
  type Enum,
} from '../../core';

const isUnnamed = (type: JavaClass): boolean => type.has('anonymous') || type.has('local') || type.has('lambda');

function typeName(type: JavaClass): string {
  return type.component ? `${typeName(type.component)}[]` : type.name;
}

function canonicalName(type: JavaClass): string | null {
  if (!type.component) return isUnnamed(type) || /\$\d/.test(type.name) ? null : type.name.replaceAll('$', '.');
  const element = canonicalName(type.component);
  return element && `${element}[]`;
}

extend(
  JavaClass,
  class {
    getName(this: JavaClass): string {
      return this.name;
    }

    getSimpleName(this: JavaClass): string {
      return this.has('anonymous') ? '' : this.simpleName.replace(/^\d+/, '');
    }

    getTypeName(this: JavaClass): string {
      return typeName(this);
    }

    getCanonicalName(this: JavaClass): string | null {
      return canonicalName(this);
    }

    getPackageName(this: JavaClass): string {
      const name = typeName(this).replaceAll('[]', '');
      return /^(boolean|byte|char|short|int|long|float|double|void)$/.test(name)
        ? 'java.lang'
        : name.replace(/\.?[^.]*$/, '');
    }

    getSuperclass(this: JavaClass): JavaClass | null {
      return this.has('interface') ? null : this.superclass;
    }

    getInterfaces(this: JavaClass): JavaClass[] {
      if (!this.isOwn) throw notSimulated(`${this.simpleName}.class.getInterfaces()`);
      return arrayOf('java.lang.Class', this.genericInterfaces.map(rawClass));
    }

    getComponentType(this: JavaClass): JavaClass | null {
      return this.component;
    }

    getEnumConstants(this: JavaClass): Enum[] | null {
      if (this.superclass?.name !== 'java.lang.Enum') return null;
      if (!this.implementation) throw notSimulated(this.name);
      return (this.implementation as typeof Enum).values();
    }

    isInstance(this: JavaClass, value: unknown): boolean {
      return isInstance(value, this);
    }

    isAssignableFrom(this: JavaClass, other: JavaClass): boolean {
      return nonNull(other).isSubtypeOf(this);
    }

    cast(this: JavaClass, value: unknown): unknown {
      if (value === null || isInstance(value, this)) return value;
      throw exception('ClassCastException', `Cannot cast ${classOf(value).name} to ${this.name}`);
    }

    isArray(this: JavaClass): boolean {
      return this.component !== null;
    }

    isPrimitive(this: JavaClass): boolean {
      return this.primitive;
    }

    isInterface(this: JavaClass): boolean {
      return this.has('interface');
    }

    isEnum(this: JavaClass): boolean {
      return this.superclass?.name === 'java.lang.Enum';
    }

    isRecord(this: JavaClass): boolean {
      return this.has('record');
    }

    isAnonymousClass(this: JavaClass): boolean {
      return this.has('anonymous');
    }

    desiredAssertionStatus(): boolean {
      return false;
    }

    newInstance(this: JavaClass): object {
      if (!this.isOwn) throw notSimulated(`${this.simpleName}.class.newInstance()`);
      const constructor = this.members.constructors.find(({ parameters }) => parameters.length === 0);
      if (!constructor || this.has('abstract')) throw exception('InstantiationException', this.name);
      return this.construct(constructor);
    }
  },
);
