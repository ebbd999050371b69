import { libraryText } from '../../../messages/en/java/compiler';
import type { SourceClass } from '../declare/source-class';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { erasure } from '../types/hierarchy';
import { has, type ClassSymbol, type FieldSymbol } from '../types/symbols';
import { INT } from '../types/types';
import { emitAs, literal } from './conversions';
import { hasValue, refuse, refuseUnknown } from './expressions';
import { quote, variableName, type Frame } from './script';

/** Something that can be read and assigned. `setup` is empty or ends in a comma. */
export interface Place {
  setup: string;
  read: string;
  write(value: string): string;
}

const assignable = (code: string, setup = ''): Place => ({ setup, read: code, write: (value) => `${code} = ${value}` });
const refused = (code: string): Place => ({ setup: '', read: code, write: () => code });

/** Whether it has static code, which Java runs when the class is first used. */
export function needsInitializing(symbol: ClassSymbol): boolean {
  if (!symbol.isOwn) return false;
  const { node, members, superclass } = symbol as SourceClass;
  const runsCode = node.initializers.some((each) =>
    each.kind === 'block'
      ? each.isStatic
      : has(each.field, 'static') && each.field.value && members.fields.get(each.field.name)!.constant() === undefined,
  );
  return runsCode || (superclass?.kind === 'class' && needsInitializing(superclass.symbol));
}

export function initialized(symbol: ClassSymbol, frame: Frame): string {
  const name = frame.script.implementation(symbol);
  return needsInitializing(symbol) ? `(${name}.isReady ? ${name} : $.initialize(${name}))` : name;
}

function staticField(node: Expression, field: FieldSymbol, frame: Frame): Place {
  const { script } = frame;
  const constant = field.constant();
  if (constant !== undefined) return assignable(literal(constant));
  if (!field.owner.isOwn && !script.compilation.bindings.hasField(field))
    return refused(refuse(node, libraryText.notSimulated(`${field.owner.simpleName}.${field.name}`), [], frame));
  return assignable(`${script.mark(node)}${initialized(field.owner, frame)}.${script.names.field(field)}`);
}

function fieldPlace(
  node: ExpressionOf<'name'> | ExpressionOf<'select'>,
  field: FieldSymbol,
  object: string,
  once: (code: string) => string,
  frame: Frame,
): Place {
  const { script } = frame;
  const holder = once(object);
  const place = assignable(`${holder}${script.mark(node)}.${script.names.field(field)}`);
  if (field.owner.isOwn || /^f\d+$/.test(field.name)) return place;
  return {
    ...place,
    read: `$.present(${place.read}, ${quote(libraryText.notSimulated(`${field.owner.simpleName}.${field.name}`))})`,
  };
}

/** With `isReread`, the parts in front of it are evaluated once, in `setup`. */
export function placeFor(node: Expression, isReread: boolean, frame: Frame): Place {
  let setup = '';
  const once = (code: string): string => {
    if (!isReread || /^\w+$/.test(code)) return code;
    const name = frame.temporary();
    setup += `${name} = ${code}, `;
    return name;
  };
  const operand = (part: Expression): string => emitAs(part, part.type!, frame);
  if (node.kind === 'index') {
    if (node.type!.kind === 'unknown' && node.array.type!.kind === 'unknown')
      return refused(refuseUnknown(node, node.type!, [node.array], frame));
    // Either may be a variable that the right-hand side changes.
    const parts = `${once(`(${operand(node.array)})`)}, ${once(`(${emitAs(node.index, INT, frame)})`)}`;
    const mark = frame.script.mark(node);
    const element = erasure(node.type!);
    const store = element.kind === 'class' && !has(element.symbol, 'final') ? 'storeChecked' : 'setElement';
    return { setup, read: `${mark}$.element(${parts})`, write: (value) => `${mark}$.${store}(${parts}, ${value})` };
  }
  const name = node as ExpressionOf<'name'> | ExpressionOf<'select'>;
  const { meaning } = name;
  const target = name.kind === 'select' && hasValue(name.target) ? name.target : null;
  if (meaning?.kind === 'variable') return assignable(variableName(meaning.variable));
  if (meaning?.kind === 'length') return assignable(`${operand(target!)}${frame.script.mark(node)}.length`);
  if (meaning?.kind !== 'field') return refused(refuseUnknown(node, node.type!, target ? [target] : [], frame));
  if (has(meaning.field, 'static'))
    return { ...staticField(node, meaning.field, frame), setup: target ? `${operand(target)}, ` : '' };
  const place = fieldPlace(name, meaning.field, target ? operand(target) : frame.thisOf(meaning.owner!), once, frame);
  return { ...place, setup };
}
