import type { Expression } from '../syntax/tree';

/** The expressions that are evaluated before this one, in their order. The bodies of lambdas and switches are not among them. */
export function operandsOf(node: Expression): Expression[] {
  switch (node.kind) {
    case 'select':
      return [node.target];
    case 'call':
      return node.target ? [node.target, ...node.args] : node.args;
    case 'new':
    case 'construct':
      return node.outer ? [node.outer, ...node.args] : node.args;
    case 'array':
      return node.items ?? node.sizes;
    case 'index':
      return [node.array, node.index];
    case 'unary':
    case 'update':
    case 'cast':
    case 'instanceof':
      return [node.operand];
    case 'binary':
    case 'assign':
      return [node.left, node.right];
    case 'reference':
      return [node.source];
    default:
      return [];
  }
}
