import { flinkText } from '../../../../messages/en/java/flink';
import { Modifier, rawClass, type FieldInfo, type GenericType, type JavaClass, type MethodInfo } from '../../../core';

export const BOX_NAMES = new Map(
  Object.entries({
    int: 'Integer',
    long: 'Long',
    double: 'Double',
    float: 'Float',
    short: 'Short',
    byte: 'Byte',
    char: 'Character',
    boolean: 'Boolean',
    void: 'Void',
  }).map(([primitive, box]) => [primitive, `java.lang.${box}`]),
);

const isPublic = ({ modifiers }: { modifiers: number }): boolean => (modifiers & Modifier.public) !== 0;
const squeezed = (name: string): string => name.toLowerCase().replaceAll('_', '');

function methodsOf(type: JavaClass | null): MethodInfo[] {
  return type ? [...type.members.methods, ...methodsOf(type.superclass)] : [];
}

function serializedFields(type: JavaClass): FieldInfo[] {
  return type.instanceFields.filter(({ modifiers }) => !(modifiers & Modifier.transient));
}

function hasAccessors(type: JavaClass, field: FieldInfo): boolean {
  const name = squeezed(field.name);
  const held = rawClass(field.type).name;
  const fits = (other: GenericType): boolean =>
    field.type.kind === 'variable' || [held, BOX_NAMES.get(held)].includes(rawClass(other).name);
  const named = (...names: string[]): MethodInfo[] =>
    methodsOf(type).filter((method) => isPublic(method) && names.includes(squeezed(method.name)));
  const gets = named(`get${name}`, `is${name}`, name).some(
    ({ parameters, returns }) => parameters.length === 0 && fits(returns),
  );
  const sets = named(`set${name}`, `set${name.replace(/^is/, '')}`).some(
    ({ parameters, returns }) =>
      parameters.length === 1 && fits(parameters[0].type) && ['void', type.name].includes(rawClass(returns).name),
  );
  return gets && sets;
}

/** Why Flink does not take a class for a POJO; null if it does. */
export function whyNoPojo(type: JavaClass): string | null {
  const { noPojo } = flinkText;
  if (!type.isOwn || type.has('interface') || type.has('enum')) return noPojo.notOwn;
  if (!type.has('public')) return noPojo.notPublic;
  const fields = serializedFields(type);
  if (fields.length === 0) return noPojo.noFields;
  if (methodsOf(type).some(({ name }) => name === 'readObject' || name === 'writeObject'))
    return noPojo.customSerialization;
  if (type.has('record')) return null;
  if (type.name.includes('$') && !type.has('static')) return noPojo.notStatic;
  const hidden = fields.find((field) => !isPublic(field) && !hasAccessors(type, field));
  if (hidden) return noPojo.hiddenField(hidden.name);
  const plain = type.members.constructors.find(({ parameters }) => parameters.length === 0);
  return (plain ? isPublic(plain) : type.has('abstract')) ? null : noPojo.noConstructor;
}

/** The fields that Flink serialises; null unless the class is a POJO. */
export function pojoFields(type: JavaClass): FieldInfo[] | null {
  return whyNoPojo(type) === null ? serializedFields(type) : null;
}
