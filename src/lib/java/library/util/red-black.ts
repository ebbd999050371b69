/**
 * A red-black tree, as in Cormen's textbook. Its shape can be seen from a job: through a comparator that is not
 * consistent, and in the order of a crowded bucket of a HashMap.
 */
export class Branch<T> {
  left: Branch<T> | null = null;
  right: Branch<T> | null = null;
  isRed = true;

  constructor(
    public item: T,
    public parent: Branch<T> | null,
  ) {}
}

export type Side = 'left' | 'right';
export const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');
const sideOf = <T>(branch: Branch<T>): Side => (branch.parent!.left === branch ? 'left' : 'right');

export function outermost<T>(branch: Branch<T> | null, side: Side): Branch<T> | null {
  while (branch?.[side]) branch = branch[side];
  return branch;
}

/** The next branch in order, towards this side. */
export function neighbour<T>(branch: Branch<T>, side: Side): Branch<T> | null {
  if (branch[side]) return outermost(branch[side], opposite(side));
  while (branch.parent?.[side] === branch) branch = branch.parent;
  return branch.parent;
}

export class RedBlackTree<T> {
  root: Branch<T> | null = null;

  /** `order` compares what is sought with an item. */
  find(order: (item: T) => number): Branch<T> | null {
    let branch = this.root;
    for (let side; branch && (side = order(branch.item)) !== 0;) branch = side < 0 ? branch.left : branch.right;
    return branch;
  }

  /** Returns the item that the new one was hung under. */
  insert(item: T, goesLeftOf: (other: T) => boolean): T | null {
    let parent: Branch<T> | null = null;
    let side: Side = 'left';
    for (let next = this.root; next; next = next[side]) side = goesLeftOf((parent = next).item) ? 'left' : 'right';
    const branch = new Branch(item, parent);
    if (parent) parent[side] = branch;
    else this.root = branch;
    this.mendRedPair(branch);
    return parent && parent.item;
  }

  delete(branch: Branch<T>): void {
    if (branch.left && branch.right) {
      const next = outermost(branch.right, 'left')!;
      branch.item = next.item;
      branch = next;
    }
    const child = branch.left ?? branch.right;
    // An only child is red.
    if (child) child.isRed = false;
    else if (!branch.isRed) this.mendShortPath(branch);
    this.replace(branch, child);
  }

  /** Makes a balanced tree of sorted items. Only an unfinished last row is red. */
  fill(items: T[]): void {
    const fullRows = 31 - Math.clz32(items.length + 1);
    const build = (from: number, to: number, row: number, parent: Branch<T> | null): Branch<T> | null => {
      if (from > to) return null;
      const middle = (from + to) >>> 1;
      const branch = new Branch(items[middle], parent);
      branch.isRed = row === fullRows;
      branch.left = build(from, middle - 1, row + 1, branch);
      branch.right = build(middle + 1, to, row + 1, branch);
      return branch;
    };
    this.root = build(0, items.length - 1, 0, null);
  }

  private mendRedPair(branch: Branch<T>): void {
    while (branch.parent?.isRed) {
      const grandparent = branch.parent.parent!;
      const side = sideOf(branch.parent);
      const uncle = grandparent[opposite(side)];
      grandparent.isRed = true;
      if (uncle?.isRed) {
        uncle.isRed = branch.parent.isRed = false;
        branch = grandparent;
      } else {
        if (sideOf(branch) !== side) this.lift(branch);
        const top = grandparent[side]!;
        top.isRed = false;
        this.lift(top);
        break;
      }
    }
    this.root!.isRed = false;
  }

  private mendShortPath(branch: Branch<T>): void {
    while (branch.parent && !branch.isRed) {
      const { parent } = branch;
      const near = sideOf(branch);
      const far = opposite(near);
      if (parent[far]!.isRed) this.liftAndSwapColours(parent[far]!);
      if (!parent[far]![far]?.isRed && parent[far]![near]?.isRed) this.liftAndSwapColours(parent[far]![near]!);
      const sibling = parent[far]!;
      if (sibling[far]?.isRed) {
        sibling[far].isRed = false;
        return this.liftAndSwapColours(sibling);
      }
      sibling.isRed = true;
      branch = parent;
    }
    branch.isRed = false;
  }

  private liftAndSwapColours(branch: Branch<T>): void {
    [branch.isRed, branch.parent!.isRed] = [branch.parent!.isRed, branch.isRed];
    this.lift(branch);
  }

  /** Rotates a branch above its parent. */
  private lift(branch: Branch<T>): void {
    const parent = branch.parent!;
    const side = sideOf(branch);
    const inner = branch[opposite(side)];
    this.replace(parent, branch);
    parent[side] = inner;
    if (inner) inner.parent = parent;
    branch[opposite(side)] = parent;
    parent.parent = branch;
  }

  private replace(old: Branch<T>, next: Branch<T> | null): void {
    if (old.parent) old.parent[sideOf(old)] = next;
    else this.root = next;
    if (next) next.parent = old.parent;
  }
}
