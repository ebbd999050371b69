import { parseArgs, type ParseArgsConfig } from 'node:util';
import { diffChars } from 'diff';
import { importText } from '../lib/messages';
import { UsageError } from './usage';

/** What other tools call the same thing. */
const OTHER_NAMES = new Map(
  Object.entries({ tz: 'zone', sep: 'delimiter', separator: 'delimiter', charset: 'encoding', file: 'input' }),
);

/** The share of their letters that two names have in common, in order. */
function likeness(a: string, b: string): number {
  const same = diffChars(a, b).filter(({ added, removed }) => !added && !removed);
  return (2 * same.reduce((sum, { value }) => sum + value.length, 0)) / (a.length + b.length);
}

function nearest(given: string, known: string[]): string | undefined {
  const name = given
    .toLowerCase()
    .slice(0, 40)
    .replace(/^time-?(?=zone)/, '')
    .replace(/^(time|date)-?format$/, 'time-pattern');
  const meant = OTHER_NAMES.get(name) ?? name;
  const rated = known.map((flag) => ({
    flag,
    score: likeness(meant, flag) + (flag.includes(meant) && meant.length > 2 ? 0.3 : 0),
  }));
  const [best] = rated.sort((a, b) => b.score - a.score);
  return best.score >= 0.55 ? best.flag : undefined;
}

/** Throws for a flag that is not among `options`, and names the nearest that is. */
export function refuseUnknownFlags(args: string[], options: NonNullable<ParseArgsConfig['options']>): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    // `-input` would be taken for five flags of one letter.
    const [flag] = args[token.index].split('=');
    throw new UsageError(
      importText.cli.unknownFlag(flag, nearest(flag.replace(/^-+/, ''), [...Object.keys(options), 'help'])),
    );
  }
}
