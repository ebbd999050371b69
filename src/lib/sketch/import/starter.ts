import { importText } from '../../messages';
import { isObject } from '../schema';
import { arrivalTimes } from '../timing';
import type { SketchInput } from '../types';
import { isIdName } from './columns';
import { valueAt } from './nested';
import { access, literal, typeOf } from './record-type';

type Fields = Record<string, unknown>;

const SAMPLE = 1000;
const WINDOWS_WANTED = 8;
const UNITS: [string, number][] = [
  ['Days', 86_400_000],
  ['Hours', 3_600_000],
  ['Minutes', 60_000],
  ['Seconds', 1000],
  ['Millis', 1],
];
const WINDOW_SIZES = [
  1, 10, 100, 1000, 5000, 10_000, 30_000, 60_000, 300_000, 900_000, 3_600_000, 21_600_000, 86_400_000, 604_800_000,
];

function duration(ms: number): string {
  const [unit, size] = UNITS.find(([, size]) => ms % size === 0 && (ms > 0 || size === 1000))!;
  return `Duration.of${unit}(${ms / size})`;
}

/** The field that best divides the records into a few groups. A key may never be null. */
function findKey(values: Fields[], time: string | undefined): string | undefined {
  const rated = Object.keys(values[0]).flatMap((name) => {
    const kind = typeof values[0][name];
    const usable =
      (kind === 'string' || (kind === 'number' && isIdName(name))) &&
      values.every((value) => typeof value[name] === kind);
    if (name === time || !usable) return [];
    const sample = values.slice(0, SAMPLE);
    const groups = new Set(sample.map((value) => value[name])).size;
    const repeats = groups < sample.length || sample.length <= 5;
    return repeats
      ? { name, cost: (groups === 1 ? 1000 : Math.abs(Math.log(groups / 4))) - (isIdName(name) ? 1 : 0) }
      : [];
  });
  return rated.sort((a, b) => a.cost - b.cost)[0]?.name;
}

/** The span of the times, and the most that one lags behind an earlier arrival. */
function measure(input: SketchInput, time: string[]): { span: number; disorder: number } {
  const arrivals = arrivalTimes(input);
  let [lowest, highest, disorder] = [Infinity, -Infinity, 0];
  for (const i of [...arrivals.keys()].sort((a, b) => arrivals[a] - arrivals[b])) {
    const at = valueAt(input.records[i].value, time) as number;
    [lowest, highest] = [Math.min(lowest, at), Math.max(highest, at)];
    disorder = Math.max(disorder, highest - at);
  }
  return { span: highest - lowest, disorder };
}

/** A job that runs on this input as it stands, with a type that matches its records. A nested `time` is a list of names. */
export function starterJob(name: string, input: SketchInput, time?: string | string[]): string {
  const path = time === undefined ? undefined : [time].flat();
  const values = input.records.map(({ value }) => value);
  const key = values.length > 0 && values.every(isObject) ? findKey(values, path?.[0]) : undefined;
  const label = key?.replace(/\s+/g, ' ');
  const imports = ['InputSource', 'StreamExecutionEnvironment', 'WatermarkStrategy'];
  const keyed = [`.map((row): [string, number] => [String(row${access(key ?? '')}), 1])`, '.keyBy(([key]) => key)'];
  const add = '.reduce(([key, a], [, b]): [string, number] => [key, a + b])';
  const { starter } = importText;
  let watermarks = 'const watermarks = WatermarkStrategy.noWatermarks<Row>();';
  let [about, steps] = key === undefined ? ['', []] : [starter.rolling(label!), [...keyed, add]];

  if (path && values.length > 0) {
    const { span, disorder } = measure(input, path);
    const size =
      WINDOW_SIZES.find((candidate) => candidate * WINDOWS_WANTED >= span && (span > 0 || candidate >= 5000)) ??
      WINDOW_SIZES.at(-1)!;
    const bound = disorder > 100 ? Math.ceil(disorder / 1000) * 1000 : disorder;
    const windows = `TumblingEventTimeWindows.of(${duration(size)})`;
    imports.push('Duration', 'TumblingEventTimeWindows');
    watermarks = `// ${starter.disorder(disorder)}
const watermarks = WatermarkStrategy
  .forBoundedOutOfOrderness<Row>(${duration(bound)})
  .withTimestampAssigner((row) => row${path.map(access).join('')});`;
    about = starter.windowed(label);
    steps =
      key === undefined
        ? ['.map(() => 1)', `.windowAll(${windows})`, '.reduce((a, b) => a + b)']
        : [...keyed, `.window(${windows})`, add];
  } else if (values.every((value) => typeof value === 'string')) {
    about = starter.words;
    steps = [
      '.flatMap<[string, number]>((line, out) => {\n    for (const word of line.match(/\\S+/g) ?? []) out.collect([word, 1]);\n  })',
      keyed[1],
      add,
    ];
  }

  const source = `.fromSource(new InputSource<Row>(${literal(name)}), watermarks, ${literal(name)})`;
  return `import {
${imports
  .sort()
  .map((item) => `  ${item},\n`)
  .join('')}} from 'flink';

type Row = ${values.length > 0 ? typeOf(values) : 'string'};

const env = StreamExecutionEnvironment.getExecutionEnvironment();

${watermarks}

${about && `// ${about}\n`}env
${[source, ...steps, '.print();'].map((step) => `  ${step}\n`).join('')}
env.execute();
`;
}
