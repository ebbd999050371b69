import type { Bindings } from '../bindings';
import { libraryClass } from '../types/library';
import { has, type ClassSymbol } from '../types/symbols';

/** Where two classes share a simple name, a Flink job most likely means the one that matches first. */
const PREFERRED = [
  /^org\.apache\.flink\.(util\.Collector|core\.fs\.Path|api\.common\.eventtime|streaming\.api\.windowing)/,
  /^java\.util/,
  /^org\.slf4j/,
  /^com\.fasterxml/,
  /^org\.apache\.flink\.(?!shaded)/,
  /^java\./,
  /^org\.apache\.commons\.lang3|^com\.alibaba\.fastjson\./,
  /./,
];

const indexes = new WeakMap<Bindings, Map<string, string[]>>();

/** The simulated top-level classes by simple name, the likeliest first. */
export function wellKnownClasses(bindings: Bindings): Map<string, string[]> {
  if (!indexes.has(bindings)) {
    const rank = (name: string): number => PREFERRED.findIndex((pattern) => pattern.test(name));
    const index = new Map<string, string[]>();
    const names = [...bindings.classNames, 'java.io.IOException', 'java.text.ParseException'].filter(
      (name) => !name.includes('$'),
    );
    for (const name of names.sort((a, b) => rank(a) - rank(b))) {
      const simpleName = name.replace(/^.*\./, '');
      index.set(simpleName, [...(index.get(simpleName) ?? []), name]);
    }
    indexes.set(bindings, index);
  }
  return indexes.get(bindings)!;
}

/** The class that a tutorial means when it leaves an import out. */
export function wellKnownClass(bindings: Bindings, simpleName: string, prefersOlder: boolean): ClassSymbol | null {
  const found = (wellKnownClasses(bindings).get(simpleName) ?? []).flatMap((name) => libraryClass(name) ?? []);
  const family = found.filter(({ name }) => name.split('.')[0] === found[0].name.split('.')[0]);
  return (
    family.find((symbol) => !has(symbol, prefersOlder ? 'recent' : 'dropped') && !has(symbol, 'ancient')) ??
    found[0] ??
    null
  );
}
