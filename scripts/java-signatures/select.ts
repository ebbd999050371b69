import { Modifier } from '../../src/lib/java/core/generic-types';
import { rawName } from './merge';
import { isMethod, type Classes } from './sources';

/** Jobs catch and throw these, and the library throws them by name. They need no code. */
const EXCEPTIONS =
  /^(java\.(lang|util|io|text|time|sql\.SQLException$|nio\.[A-Z]|nio\.charset|net\.U|security\.NoSuchAl)|org\.apache\.flink\.(util|types|api\.common|runtime\.(Job|client)|streaming\.runtime\.tasks|configuration)|com\.(alibaba\.fastjson2?\.JSON|google\.gson\.Json)).*(Exception|Error)$/;
const UNCOMMON = /^java\.lang\.(invoke|module|management|instrument|annotation)|^java\.util\.(jar|prefs|zip)/;

/** The classes that need signatures: those that are simulated, and what their methods hand to a job or take from it. */
export function selectClasses(all: Classes, simulated: string[], thrownByName: string[]): string[] {
  const kept = new Set<string>();
  function keep(name: string): void {
    const found = all.get(name);
    if (!found || kept.has(name)) return;
    kept.add(name);
    if (name.includes('$')) keep(name.slice(0, name.lastIndexOf('$')));
    for (const parent of [found.header[2] ?? [], found.header[3]].flat()) keep(rawName(parent));
  }
  simulated.forEach(keep);
  const isContract = (name: string): boolean => {
    const modifiers = all.get(name)?.header[0] ?? 0;
    return (
      (modifiers & Modifier.interface) !== 0 &&
      /^(org\.apache\.(flink|kafka)\.(?!shaded|runtime|streaming\.(api\.(operators|graph)|runtime))|java\.(util\.function|time\.temporal))/.test(
        name,
      )
    );
  };
  for (const name of [...kept]) {
    for (const member of all.get(name)!.members.filter(isMethod)) {
      if (member[1] & Modifier.public && !(member[1] & Modifier.ancient))
        [member[2], ...member[3]].map(rawName).filter(isContract).forEach(keep);
      member[4].forEach(keep);
    }
  }
  for (const [name, { header }] of all) {
    const isNamed = thrownByName.includes(name) || thrownByName.includes(name.replace(/^.*[.$]/, ''));
    if (
      isNamed ||
      (EXCEPTIONS.test(name) && !UNCOMMON.test(name) && header[0] & Modifier.public && !(header[0] & Modifier.ancient))
    )
      keep(name);
  }
  // The JDK comes first, since its exceptions win where two have one simple name.
  return [...kept].sort((a, b) => Number(b.startsWith('java.')) - Number(a.startsWith('java.')) || (a < b ? -1 : 1));
}

/** For each package that has a kept class: the names of its other classes, so that a real one is never called unknown. */
export function otherNames(all: Classes, kept: string[]): Map<string, string[]> {
  const packageOf = (name: string): string => name.slice(0, name.lastIndexOf('.'));
  // Other libraries differ too much between their versions to say that a class does not exist.
  const listed = kept
    .map(packageOf)
    .filter((name) =>
      /^java\.|^org\.apache\.flink\.(api\.(common|java)\.(functions|state|eventtime|tuple|typeinfo)$|streaming\.api\.(datastream|environment|functions|functions\.(co|windowing)|windowing\.\w+)$)/.test(
        name,
      ),
    );
  const names = new Map(listed.map((name): [string, string[]] => [name, []]));
  const isKept = new Set(kept);
  for (const [name, { header }] of all) {
    const outer = name.includes('$') ? name.slice(0, name.lastIndexOf('$')) : null;
    if (isKept.has(name) || !(header[0] & (Modifier.public | Modifier.protected)) || (outer && !isKept.has(outer)))
      continue;
    // A member class is listed under its outer class.
    if (outer) names.set(outer, [...(names.get(outer) ?? []), name.slice(outer.length + 1)]);
    else names.get(packageOf(name))?.push(name.slice(name.lastIndexOf('.') + 1));
  }
  return names;
}
