import type { Dice } from './dice';

const quoted = (text: string) => JSON.stringify(text);
const signed = (dice: Dice, text: string) => (dice.chance(0.3) ? `(-${text})` : text);
const digits = (dice: Dice, most: number) =>
  dice.between(1, 9) + dice.several(0, most - 1, () => dice.between(0, 9)).join('');
const decimal = (dice: Dice, most: number) =>
  `${dice.chance(0.3) ? 0 : digits(dice, most)}.${dice.word('5 25 05 005 125 50 995 0')}`;
const fraction = (dice: Dice, most: number) =>
  dice.chance(0.5) ? decimal(dice, 4) : `${digits(dice, 3)}.${digits(dice, most)}`;

const TEXTS = [
  ...['', ' ', 'a', 'b', 'ab', 'flink', 'Flink', 'hello world', 'a,b,,c,,', ',a', ' a  b\tc ', 'to be or not to be'],
  ...[
    'sensor_1,1547718199,35.8',
    'k=v;x=y',
    'a.b|c',
    'aaab',
    'abab',
    'line 1\nline 2\r\n',
    '$1',
    'a\\b',
    'null',
    'TRUE',
  ],
  ...['水位线', 'straße', 'Éa', 'x😀y', '\u00a0a\u2003', '2024-02-29 13:05:09', 'Aa', 'BB', '`${a}`', '__proto__'],
];
const NUMERALS =
  '0 7 -12 +5 007 128 3.5 -0.0 1e3 .5 5. 1.2.3 12L 2f ff 0x1F 2147483648 9223372036854775808 NaN - 1_0 1,5 １２';

function regex(dice: Dice, depth = 0): string {
  const atom = (): string =>
    depth < 2 && dice.chance(0.2)
      ? `(${dice.word('?: ?: ?i: ?-i:').repeat(dice.between(0, 1))}${regex(dice, depth + 1)})`
      : dice.word(
          'a b o e , . \\. \\| \\d \\w \\s \\W \\S [a-c] [^a,] [a-z&&[^aeo]] [\\w.-] [\\d[A-F]] \\p{L} \\p{Punct} \\p{Upper} \\p{IsHan} \\Qa.\\E \\x20 [\\u4e00-\\u9fa5]',
        );
  // A loop or an atomic group around a capture is refused or a known difference, so groups are only made optional.
  const repeated = (item = atom()) =>
    dice.chance(0.5) ? item : item + dice.word(item[0] === '(' ? '? ?? ?' : '* + + ? *? +? ++ {2} {1,2}');
  const branch = () =>
    dice
      .several(1, 3, () => (dice.chance(0.1) ? dice.word('^ $ \\b (?=a) (?!b) (?<=a) (?<!,) \\Z') : repeated()))
      .join('');
  const flags = depth === 0 && dice.chance(0.15) ? dice.word('(?i) (?m) (?s) (?iu) (?x)') : '';
  return flags + dice.several(1, dice.chance(0.3) ? 2 : 1, branch).join('|');
}

function specifier(dice: Dice, flags: string, conversions: string, hasPrecision: boolean): string {
  const chosen = [...flags].filter(() => dice.chance(0.15)).join('');
  const width = /[-0]/.test(chosen) || dice.chance(0.3) ? dice.between(1, 14) : '';
  const precision = hasPrecision && dice.chance(0.7) ? `.${dice.between(0, 5)}` : '';
  return quoted(`[%${chosen}${width}${precision}${dice.word(conversions)}]`);
}

const pieces = (dice: Dice, words: string) =>
  quoted(dice.several(1, 4, () => dice.word(words)).join(dice.pick(['-', ' ', ':'])));

/** What a hole can hold with no further holes. Kinds that are no Java type stand for arguments that must stay tame. */
export const LITERALS: Record<string, (dice: Dice) => string> = {
  int: (dice) =>
    dice.chance(0.2)
      ? dice.word('0 1 (-1) 127 128 (-129) 0x7fffffff 0x80000000 Integer.MIN_VALUE 0b1011 017 1_000_000 65536')
      : signed(dice, digits(dice, dice.pick([1, 2, 9]))),
  long: (dice) =>
    dice.chance(0.2)
      ? dice.word('0L (-1L) 127L 128L Long.MAX_VALUE Long.MIN_VALUE 0xffffffffL 9007199254740993L 1700000000000L')
      : signed(dice, `${digits(dice, dice.pick([2, 10, 18]))}L`),
  double: (dice) =>
    dice.chance(0.15)
      ? dice.word(
          '0.0 (-0.0) 0.1 1e7 1e-3 2e23 1e23 Double.NaN Double.MAX_VALUE Double.MIN_VALUE Double.NEGATIVE_INFINITY 0x1.8p1 3d',
        )
      : signed(dice, fraction(dice, 14) + (dice.chance(0.2) ? `e${dice.between(-25, 25)}` : '')),
  float: (dice) =>
    dice.chance(0.15)
      ? dice.word('0f (-0f) 0.1f 16777217f Float.NaN Float.MAX_VALUE Float.MIN_VALUE 1e10f')
      : signed(dice, `${fraction(dice, 6)}${dice.chance(0.2) ? `e${dice.between(-20, 20)}` : ''}f`),
  short: (dice) => `((short) ${dice.chance(0.5) ? dice.between(-32768, 32767) : dice.between(-9, 9)})`,
  byte: (dice) => `((byte) ${dice.between(-128, 127)})`,
  char: (dice) => dice.word("'a' 'b' 'Z' '0' '7' ',' '_' '\\t' '\\n' '\\'' '\\\\' '\\101' 'é' 'ß' '水' '\\u0020'"),
  boolean: (dice) => dice.word('true false'),
  String: (dice) => quoted(dice.pick(TEXTS)),
  text: (dice) => quoted(dice.pick(TEXTS)),
  numeral: (dice) => quoted(dice.chance(0.5) ? dice.word(NUMERALS) : digits(dice, 11)),
  decimal: (dice) =>
    quoted(
      dice.word('- - + + + +').replace('+', '') +
        fraction(dice, 6) +
        (dice.chance(0.15) ? `E${dice.between(-9, 9)}` : ''),
    ),
  small: (dice) => String(dice.between(0, 4)),
  positive: (dice) => String(dice.between(1, 9)),
  index: (dice) => dice.word('0 0 0 1 1 1 2 2 3 5 (-1)'),
  radix: (dice) => dice.word('2 8 10 16 36'),
  amount: (dice) => signed(dice, digits(dice, 3)),
  millis: (dice) => `${dice.between(-1e11, 2.2e12)}L`,
  month: (dice) => String(dice.between(1, 12)),
  day: (dice) => dice.word('1 9 15 28 29 30 31'),
  year: (dice) => String(dice.between(1968, 2036)),
  hour: (dice) => String(dice.between(0, 23)),
  minute: (dice) => String(dice.between(0, 59)),
  zone: (dice) => quoted(dice.word('UTC Asia/Shanghai America/New_York Europe/Berlin Asia/Kolkata GMT+8')),
  regex: (dice) => quoted(dice.chance(0.03) ? dice.word('* ( [a a) a{ \\ + [b-a] \\y') : regex(dice)),
  separator: (dice) => quoted(dice.pick([',', ' ', '\\s+', '\\W+', '', '\\|', '|', '.', '[,;=]', 'b'])),
  replacement: (dice) => quoted(dice.word('_ - <$0> $1 \\$ xy')),
  wholeFormat: (dice) => specifier(dice, '-+0,(#', 'd d d d x X o', false),
  fractionFormat: (dice) => specifier(dice, '-+ 0,(', 'f f f f e E g', true),
  decimalFormat: (dice) => specifier(dice, '-+0,(', 'f', true),
  anyFormat: (dice) => specifier(dice, '-', 's s s S b d f c', true),
  numberPattern: (dice) =>
    quoted(dice.word("0.00 #.## #.00 0.0 # 0 #,###.## #,##0.00 000 0.000 0.00% #% 0.##E0 00.0E00 $0.0;(0.0) '#'0 .0#")),
  datePattern: (dice) => pieces(dice, "yyyy yy MM M MMM MMMM dd d HH H hh mm ss SSS a EEE EEEE D 'T'"),
};
