/** A type as a declaration writes it. Classes go by their binary name (`java.util.Map$Entry`), primitives by keyword. */
export type GenericType =
  | { kind: 'class'; name: string; args: GenericType[] }
  | { kind: 'variable'; name: string }
  | { kind: 'array'; element: GenericType }
  | { kind: 'wildcard'; upper: GenericType | null; lower: GenericType | null };

/** Reads the short form that signatures and translated jobs use, such as `java.util.Map<'K,+'V[]>`. `+` and `-` are wildcards. */
export function parseType(text: string): GenericType {
  let at = 0;
  function read(): GenericType {
    const first = text[at];
    if ('?+-'.includes(first)) {
      at++;
      return { kind: 'wildcard', upper: first === '+' ? read() : null, lower: first === '-' ? read() : null };
    }
    const start = at;
    while (at < text.length && !'<>,['.includes(text[at])) at++;
    const name = text.slice(start, at);
    const args: GenericType[] = [];
    if (text[at] === '<') while (text[at++] !== '>') args.push(read());
    let type: GenericType = first === "'" ? { kind: 'variable', name: name.slice(1) } : { kind: 'class', name, args };
    for (; text[at] === '['; at += 2) type = { kind: 'array', element: type };
    return type;
  }
  return read();
}

/** The bits of `java.lang.reflect.Modifier`, and more for what it leaves out. */
export const Modifier = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  varargs: 0x40,
  transient: 0x80,
  interface: 0x200,
  abstract: 0x400,
  /** A captured variable or an outer `this`. */
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
  record: 0x8000,
  anonymous: 0x10000,
  lambda: 0x20000,
  /** Declared inside a method. */
  local: 0x40000,
  deprecated: 0x80000,
  /** In Flink 1.20 and not in 2.3. */
  dropped: 0x100000,
  /** Gone before Flink 1.20. */
  ancient: 0x200000,
  /** In Flink 2.3 and not in 1.20. */
  recent: 0x400000,
  /** A member that is not simulated, and of which the signatures have only the name. */
  nameOnly: 0x800000,
} as const;

/** A class's modifiers, type parameters (`T` or `T:bound&bound`), superclass and interfaces. */
export type Header = [modifiers: number, typeParameters: string[], superclass: string | null, interfaces: string[]];
