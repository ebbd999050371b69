import { syntaxText } from '../../../messages/en/java/compiler';
import { Modifier } from '../../core/generic-types';
import { Refusal } from '../report';
import { convertAll, dottedName, spanOf } from './common';
import { classOf, emptyClass, isClass, methodOf, namedType, variablesOf } from './declarations';
import type { Node } from './parser';
import { statementsOf } from './statements';
import type { ClassNode, FileNode, MethodNode, Span, Statement } from './tree';

const SNIPPET_CLASS = 'TidemarkJob';

function mainMethod(span: Span, body: Statement[]): MethodNode {
  const head = { start: span.start, end: span.start, at: span.start };
  const plain = { ...head, modifiers: 0, annotations: [] };
  const declaresArgs = body.some(
    (each) => each.kind === 'variables' && each.variables.some(({ name }) => name === 'args'),
  );
  const node = { ...head, kind: 'array' as const, element: namedType(head, 'String') };
  return {
    ...plain,
    name: 'main',
    modifiers: Modifier.public | Modifier.static,
    typeParameters: [],
    returns: { ...head, kind: 'primitive', name: 'void' },
    parameters: [{ ...plain, name: declaresArgs ? 'arguments of main' : 'args', node, value: null }],
    throws: [namedType(head, 'Exception')],
    body: { ...span, kind: 'block', body },
  };
}

/** Tutorials print the body of `main`, or a few members, with no class around them. */
function snippetClass(loose: Node[]): ClassNode {
  const span = { ...spanOf(loose[0]), end: loose.at(-1)!.end };
  const owner = emptyClass({ ...span, name: SNIPPET_CLASS, modifiers: Modifier.public, annotations: [] });
  const isField = (node: Node): boolean =>
    node.type === 'local_variable_declaration' &&
    /\b(static|private|public)\b/.test(node.child('modifiers')?.text ?? '');
  const asStatic = <T extends { modifiers: number }>(member: T): T => ({
    ...member,
    modifiers: member.modifiers | Modifier.static,
  });
  owner.methods = convertAll(
    loose.filter(({ type }) => type === 'method_declaration'),
    methodOf,
  ).map(asStatic);
  owner.initializers = convertAll(loose.filter(isField), variablesOf).map((field) => ({
    kind: 'field',
    field: asStatic(field),
  }));
  const statements = loose.filter((node) => node.type !== 'method_declaration' && !isField(node));
  if (statements.length > 0) owner.methods.push(mainMethod(span, statementsOf(statements)));
  return owner;
}

function fileOf(nodes: Node[], start: number, end: number): FileNode {
  const nameIn = (node: Node): string => dottedName(node.parts.find(({ type }) => type.endsWith('identifier'))!);
  const packageNode = nodes.find(({ type }) => type === 'package_declaration');
  const imports = convertAll(
    nodes.filter(({ type }) => type === 'import_declaration'),
    (node) => ({
      ...spanOf(node),
      name: nameIn(node),
      isStatic: node.child('static') !== null,
      onDemand: node.child('asterisk') !== null,
    }),
  );
  const classes = convertAll(nodes.filter(isClass), classOf);
  const loose = nodes.filter((node) => !isHeading(node) && !isClass(node) && node.type !== 'module_declaration');
  const hasMain = classes.some(({ methods }) => methods.some(({ name }) => name === 'main'));
  // Beside a whole job, loose code comes from a bracket too many.
  if (loose.length > 0 && hasMain) loose[0].source.refusals.push(new Refusal(syntaxText.outsideClass, loose[0].start));
  else if (loose.length > 0) classes.unshift(snippetClass(loose));
  const packageName = convertAll(packageNode ? [packageNode] : [], nameIn)[0] ?? '';
  return { start, end, packageName, imports, classes, isSnippet: loose.length > 0 };
}

const isHeading = ({ type }: Node): boolean => type === 'package_declaration' || type === 'import_declaration';

/** A `package` or `import` line after a type begins the next file. */
export function filesOf(root: Node): FileNode[] {
  const groups: Node[][] = [[]];
  for (const node of root.parts) {
    const previous = groups.at(-1)!.at(-1);
    if (previous && isHeading(node) && !isHeading(previous)) groups.push([]);
    groups.at(-1)!.push(node);
  }
  const starts = [0, ...groups.slice(1).map(([first]) => first.start), root.source.text.length];
  return groups.map((nodes, index) => fileOf(nodes, starts[index], starts[index + 1]));
}
