import { declareText, libraryText } from '../../../messages/en/java/compiler';
import { Modifier } from '../../core/generic-types';
import type { AnnotationNode, ClassNode, Declaration, Expression, MethodNode, VariableNode } from '../syntax/tree';
import { has } from '../types/symbols';
import { assignments, declares, parameterList, parseMembers, sourceOf } from './generated';
import { equalitySource, toStringSource, type Property } from './lombok-values';
import type { Scope } from './scope';

const LOGGERS = new Map([
  ['Slf4j', 'org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger'],
  ['Log4j', 'org.apache.log4j.Logger log = org.apache.log4j.Logger.getLogger'],
  ['Log4j2', 'org.apache.logging.log4j.Logger log = org.apache.logging.log4j.LogManager.getLogger'],
]);
const CONSTRUCTORS = ['NoArgsConstructor', 'RequiredArgsConstructor', 'AllArgsConstructor'];
const KNOWN_OPTIONS =
  /^(value|access|staticName|callSuper|includeFieldNames|exclude|of|chain|fluent|toBuilder|topic|force)$/;
const WITH_OPTIONS = new Set([
  'Data',
  'Value',
  'Getter',
  'Setter',
  'ToString',
  'EqualsAndHashCode',
  'Builder',
  'Accessors',
  ...CONSTRUCTORS,
]);
const UNSUPPORTED =
  /^(SuperBuilder|With|Singular|UtilityClass|FieldDefaults|Delegate|Jacksonized|Cleanup|(ToString|EqualsAndHashCode)\.Include)$/;

const find = ({ annotations }: Declaration, ...names: string[]): AnnotationNode | undefined =>
  names.map((name) => annotations.find((each) => each.name === name)).find(Boolean);
const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

function valuesOf(value: Expression | undefined): unknown[] {
  if (value?.kind === 'array') return value.items!.flatMap(valuesOf);
  return value?.kind === 'literal' ? [value.value] : value && 'name' in value ? [value.name] : [];
}

const option = (annotation: AnnotationNode | undefined, name: string): unknown =>
  valuesOf(annotation?.values.get(name))[0];

/** The modifier for an AccessLevel; null for NONE. */
function accessOf(annotation: AnnotationNode, key: string): string | null {
  const level = String(option(annotation, key) ?? 'PUBLIC').toLowerCase();
  return level === 'none' ? null : /^(public|private|protected)$/.test(level) ? level : '';
}

/** Writes the members that Lombok's annotations stand for. */
class Lombok {
  private readonly fields: VariableNode[];
  /** Those with `@Builder.Default`. */
  private readonly defaulted: VariableNode[];
  private readonly self: string;

  constructor(
    private readonly node: ClassNode,
    private readonly scope: Scope,
  ) {
    this.fields = node.initializers.flatMap((each) =>
      each.kind === 'field' && !has(each.field, 'static') ? [each.field] : [],
    );
    this.defaulted = this.fields.filter((field) => field.value && find(field, 'Builder.Default'));
    this.self = node.name + this.typeParameters;
  }

  private get typeParameters(): string {
    return this.node.typeParameters.length > 0 ? `<${this.node.typeParameters.map(({ name }) => name).join()}>` : '';
  }

  expand(): void {
    const { node } = this;
    if (find(node, 'Value'))
      for (const field of this.fields) field.modifiers |= Modifier.final | (field.modifiers & 7 ? 0 : Modifier.private);
    for (const [name, source] of LOGGERS)
      this.add(find(node, name), () => `private static final ${source}(${node.name}.class);`);
    for (const field of this.defaulted) this.moveDefault(field);
    this.addConstructors();
    for (const field of this.fields) this.addAccessors(field);
    const text = find(node, 'ToString', 'Data', 'Value');
    const title = [...this.scope.levels()]
      .flatMap(({ scope }) => scope.roles.classBody?.simpleName ?? [])
      .reduce((inner, outer) => `${outer}.${inner}`, node.name);
    if (!declares(node, 'toString', 0))
      this.add(text, () =>
        toStringSource(
          title,
          this.properties(text!, 'ToString'),
          option(text, 'callSuper') === true,
          option(text, 'includeFieldNames') !== false,
        ),
      );
    const equality = find(node, 'EqualsAndHashCode', 'Data', 'Value');
    if (!declares(node, 'equals', 1) && !declares(node, 'hashCode', 0))
      this.add(equality, () =>
        equalitySource(
          node,
          this.properties(equality!, 'EqualsAndHashCode').filter(({ field }) => !has(field, 'transient')),
          option(equality, 'callSuper') === true,
        ),
      );
    this.addBuilder();
  }

  private add(cause: AnnotationNode | undefined, source: () => string): void {
    if (!cause) return;
    const { initializers, methods, classes } = parseMembers(this.node, source(), cause, this.scope);
    const firstOther = this.node.initializers.findIndex((each) => each.kind !== 'field' || !has(each.field, 'enum'));
    this.node.initializers.splice(firstOther < 0 ? this.node.initializers.length : firstOther, 0, ...initializers);
    this.node.methods.push(...methods);
    this.node.classes.push(...classes);
  }

  /** As in Lombok, the field loses its initialiser to a static method. */
  private moveDefault(field: VariableNode): void {
    this.add(
      find(field, 'Builder.Default'),
      () => `private static ${this.typeParameters} ${sourceOf(field.node!)} $default$${field.name}() {}`,
    );
    const { start, end, at, value } = field;
    this.node.methods.at(-1)?.body!.body.push({ start, end, at, kind: 'return', value });
    field.value = null;
  }

  private accessorNames(field: VariableNode): { getter: string; setter: string; chains: boolean } {
    const style = find(field, 'Accessors') ?? find(this.node, 'Accessors');
    const isFluent = option(style, 'fluent') === true;
    const chains = Boolean(option(style, 'chain') ?? isFluent);
    if (isFluent) return { getter: field.name, setter: field.name, chains };
    const isBoolean = sourceOf(field.node!) === 'boolean';
    const stem = capitalised(isBoolean ? field.name.replace(/^is(?=[^a-z])/, '') : field.name);
    return { getter: (isBoolean ? 'is' : 'get') + stem, setter: `set${stem}`, chains };
  }

  private addAccessors(field: VariableNode): void {
    const { node } = this;
    const { getter, setter, chains } = this.accessorNames(field);
    const reads = find(field, 'Getter') ?? find(node, 'Getter', 'Data', 'Value');
    const writes = find(field, 'Setter') ?? find(node, 'Setter', 'Data');
    if (reads && accessOf(reads, 'value') !== null && !declares(node, getter, 0))
      this.add(
        reads,
        () => `${accessOf(reads, 'value')} ${sourceOf(field.node!)} ${getter}() { return this.${field.name}; }`,
      );
    if (writes && accessOf(writes, 'value') !== null && !has(field, 'final') && !declares(node, setter, 1))
      this.add(
        writes,
        () => `${accessOf(writes, 'value')} ${chains ? this.self : 'void'} ${setter}(${parameterList([field])}) {
        ${this.nullChecks([field])} ${assignments([field])} ${chains ? 'return this;' : ''} }`,
      );
  }

  nullChecks(variables: VariableNode[]): string {
    const checked = variables.filter((each) => find(each, 'NonNull') && each.node?.kind !== 'primitive');
    return checked
      .map(
        ({ name }) =>
          `if (${name} == null) throw new java.lang.NullPointerException("${name} is marked non-null but is null");`,
      )
      .join('');
  }

  private properties(annotation: AnnotationNode, kind: string): Property[] {
    const [only, excluded] = ['of', 'exclude'].map((key) => valuesOf(annotation.values.get(key)));
    return this.fields
      .filter(
        (field) =>
          (only.length === 0 || only.includes(field.name)) &&
          !excluded.includes(field.name) &&
          !find(field, `${kind}.Exclude`),
      )
      .map((field) => {
        const { getter } = this.accessorNames(field);
        return { field, read: (target) => `${target}.${declares(this.node, getter, 0) ? `${getter}()` : field.name}` };
      });
  }

  private get assignable(): VariableNode[] {
    return this.fields.filter((field) => !has(field, 'final') || !field.value);
  }

  private addConstructors(): void {
    const { node } = this;
    const required = this.fields.filter(
      (field) => !field.value && !this.defaulted.includes(field) && (has(field, 'final') || find(field, 'NonNull')),
    );
    const write = (cause: AnnotationNode, fields: VariableNode[], access = accessOf(cause, 'access')): void => {
      const factory = option(cause, 'staticName');
      const defaults = this.defaulted
        .filter((field) => !fields.includes(field))
        .map(({ name }) => `this.${name} = $default$${name}();`);
      const made = `${factory || has(node, 'enum') ? 'private' : access} ${node.name}(${parameterList(fields)}) { ${this.nullChecks(fields)} ${assignments(fields)} ${defaults.join('')} }`;
      const call = `new ${this.self}(${fields.map(({ name }) => name).join()})`;
      this.add(cause, () =>
        factory
          ? `${made} public static ${this.typeParameters} ${this.self} ${factory}(${parameterList(fields)}) { return ${call}; }`
          : made,
      );
    };
    const implied =
      node.methods.every(({ returns }) => returns) && !find(node, ...CONSTRUCTORS)
        ? find(node, 'Builder', 'Value', 'Data')
        : undefined;
    if (implied)
      write(implied, implied.name === 'Data' ? required : this.assignable, implied.name === 'Builder' ? '' : 'public');
    [[], required, this.assignable].forEach((fields, index) => {
      const cause = find(node, CONSTRUCTORS[index]);
      if (cause) write(cause, fields);
    });
  }

  private addBuilder(): void {
    const { node, self, typeParameters, assignable: fields } = this;
    const cause = find(node, 'Builder');
    const builder = `${node.name}Builder`;
    const type = builder + typeParameters;
    const value = ({ name }: VariableNode): string =>
      this.defaulted.some((field) => field.name === name)
        ? `this.${name}$set ? this.${name} : ${node.name}.$default$${name}()`
        : `this.${name}`;
    const members = fields.map(
      (field) => `private ${parameterList([field])}; private boolean ${field.name}$set;
      public ${type} ${field.name}(${parameterList([field])}) { ${assignments([field])} this.${field.name}$set = true; return this; }`,
    );
    const copy = `public ${type} toBuilder() { return new ${type}()${fields.map(({ name }) => `.${name}(this.${name})`).join('')}; }`;
    this.add(
      cause,
      () => `public static ${typeParameters} ${type} builder() { return new ${type}(); }
      ${option(cause, 'toBuilder') === true ? copy : ''}
      public static class ${type} { ${members.join('')} public ${self} build() { return new ${self}(${fields.map(value).join()}); } }`,
    );
  }

  checkParameters(method: MethodNode): void {
    const source = this.nullChecks(method.parameters);
    if (!source || !method.body) return;
    const [first] = method.body.body;
    const checks = parseMembers(this.node, `void check() { ${source} }`, method.body, this.scope).methods[0].body!.body;
    method.body.body.splice(
      first?.kind === 'expression' && first.expression.kind === 'construct' ? 1 : 0,
      0,
      ...checks,
    );
  }
}

export function addLombokMembers(node: ClassNode, scope: Scope): void {
  const fields = node.initializers.flatMap((each) => (each.kind === 'field' ? [each.field] : []));
  const declarations: Declaration[] = [
    node,
    ...fields,
    ...node.methods,
    ...node.methods.flatMap(({ parameters }) => parameters),
  ];
  const isForeign = ({ name }: AnnotationNode): boolean =>
    scope.file.node.imports.some((each) => each.name.endsWith(`.${name}`) && !each.name.startsWith('lombok'));
  for (const declaration of declarations) {
    for (const annotation of declaration.annotations.filter((each) => !isForeign(each))) {
      const odd =
        WITH_OPTIONS.has(annotation.name) && [...annotation.values.keys()].find((key) => !KNOWN_OPTIONS.test(key));
      const isMisplaced = annotation.name === 'Builder' && declaration !== node;
      if (odd || isMisplaced || UNSUPPORTED.test(annotation.name))
        scope.error(
          annotation,
          libraryText.notSimulated(declareText.lombok(`@${annotation.name}${odd ? `(${odd})` : ''}`)),
        );
    }
    // Spring has a Value too, and several libraries a NonNull.
    declaration.annotations = declaration.annotations.filter(
      (each) => !isForeign(each) || !/^(Value|NonNull|Data|Builder)$/.test(each.name),
    );
  }
  if (declarations.every(({ annotations }) => annotations.every(({ name }) => name === 'Override'))) return;
  const lombok = new Lombok(node, scope);
  for (const method of node.methods) lombok.checkParameters(method);
  lombok.expand();
}
