import type { Sketch } from '../../src/lib/sketch/types';

const IMPORTS = `import {
  Duration, EventTimeSessionWindows, InputSource, KeyedProcessFunction, ListStateDescriptor, MapStateDescriptor,
  SlidingEventTimeWindows, StateTtlConfig, StreamExecutionEnvironment, TumblingEventTimeWindows,
  TumblingProcessingTimeWindows, ValueStateDescriptor, WatermarkStrategy,
} from 'flink';`;

/** A reading as [key, seconds, level]. They arrive a second apart. */
export type Reading = [key: string, seconds: number, level?: number];

/** A job that keys readings by sensor, runs `steps` on them and prints. `keyed(name)` reads a further input. */
export function job(steps: string, readings: Reading[], { setup = '', bound = 3, ...rest } = {}): Sketch {
  const code = `${IMPORTS}
const env = StreamExecutionEnvironment.getExecutionEnvironment();
const watermarks = WatermarkStrategy.forBoundedOutOfOrderness(Duration.ofSeconds(${bound}))
  .withTimestampAssigner((reading) => reading.time);
const keyed = (name) => env.fromSource(new InputSource(name), watermarks, name).keyBy((reading) => reading.sensor);
${setup}
keyed('readings')${steps}.print();
env.execute();`;
  return { format: 1, code, inputs: { readings: inputOf(readings) }, ...rest };
}

export function inputOf(readings: Reading[]) {
  return {
    records: readings.map(([sensor, seconds, level = 1]) => ({ value: { sensor, time: seconds * 1000, level } })),
  };
}

export const TUMBLING = `.window(TumblingEventTimeWindows.of(Duration.ofSeconds(5)))`;

/** [20 s, 25 s) fires at 28 s, again for 21 s, closes at 30 s, and 23 s is dropped. */
export const late = job(`${TUMBLING}.allowedLateness(Duration.ofSeconds(2)).sum('level')`, [
  ['a', 22, 4],
  ['a', 28, 1],
  ['a', 21, 5],
  ['a', 30, 2],
  ['a', 23, 7],
]);

export const sliding = job(
  `.window(SlidingEventTimeWindows.of(Duration.ofSeconds(6), Duration.ofSeconds(2))).sum('level')`,
  [
    ['a', 11],
    ['b', 12],
    ['a', 14],
    ['a', 25],
  ],
);

/** The third record bridges the first two sessions. */
export const sessions = job(
  `.window(EventTimeSessionWindows.withGap(Duration.ofSeconds(2))).sum('level')`,
  [
    ['a', 10],
    ['a', 13],
    ['a', 11.5],
    ['a', 30],
  ],
  { bound: 5 },
);

export const counted = job(
  `.countWindow(3).sum('level')`,
  [1, 2, 3, 4, 5].map((n) => ['a', n, n]),
);

export const joined: Sketch = {
  ...job(
    `.intervalJoin(keyed('others')).between(Duration.ofSeconds(-1), Duration.ofSeconds(2))
      .process({ processElement: (left, right, ctx, out) => out.collect(left.level + right.level) })`,
    [],
  ),
  inputs: {
    readings: inputOf([
      ['a', 10, 1],
      ['a', 20, 2],
    ]),
    others: inputOf([
      ['a', 11, 30],
      ['a', 16, 40],
    ]),
  },
};

const WATCH = `class Watch extends KeyedProcessFunction {
  seen = 0;
  open() {
    const context = this.getRuntimeContext();
    this.total = context.getState(new ValueStateDescriptor('total'));
    const levels = new ListStateDescriptor('levels');
    levels.enableTimeToLive(StateTtlConfig.newBuilder(Duration.ofSeconds(60)).build());
    this.levels = context.getListState(levels);
    this.counts = context.getMapState(new MapStateDescriptor('counts'));
  }
  processElement({ time, level }, ctx, out) {
    this.seen++;
    this.total.update((this.total.value() ?? 0) + level);
    this.levels.add(level);
    this.counts.put(level, (this.counts.get(level) ?? 0) + 1);
    if (level === 0) ctx.timerService().deleteEventTimeTimer(time + 5000);
    else ctx.timerService().registerEventTimeTimer(time + 5000);
  }
  onTimer(time, ctx, out) {
    out.collect('total ' + this.total.value());
    this.levels.clear();
  }
}`;

/** Timers for 15 s (a, set twice), 16 s (b, then deleted) and 25 s. */
export const watch = job(
  `.process(new Watch())`,
  [
    ['a', 10, 2],
    ['b', 11, 3],
    ['a', 10, 2],
    ['b', 11, 0],
    ['a', 20, 5],
  ],
  { setup: WATCH },
);

/** A checkpoint after the first record, and a crash after the third. */
export const crashed: Sketch = {
  ...job(
    `.process(new Watch())`,
    [
      ['a', 10, 2],
      ['a', 11, 3],
      ['b', 12, 4],
      ['a', 13, 1],
    ],
    {
      setup: `env.enableCheckpointing(600000);\n${WATCH}`,
    },
  ),
  actions: [
    { at: 1500, do: 'checkpoint' },
    { at: 3500, do: 'crash' },
  ],
};

/** A record every 10 ms over ten keys, up to 2 s out of order. */
export function busy(count: number): Sketch {
  const records = Array.from({ length: count }, (_, i) => ({
    at: i * 10,
    value: { sensor: `k${i % 10}`, time: 2000 + i * 10 - ((i * 7919) % 2000), level: 1 },
  }));
  return { ...job(`${TUMBLING}.sum('level')`, [], { bound: 2 }), inputs: { readings: { records } } };
}

/** Twelve keys in a sliding window, somewhat out of order, and one record that is too late. */
export const twelveKeys = job(
  `.window(SlidingEventTimeWindows.of(Duration.ofSeconds(10), Duration.ofSeconds(2))).sum('level')`,
  [
    ...Array.from({ length: 60 }, (_, i): Reading => [`sensor ${((i * 5) % 12) + 1}`, 20 + i / 2 - (i % 3), i % 9]),
    ['sensor 4', 21, 77],
  ],
);

/** Keys and values in Chinese, which is about twice as wide as Latin text. */
export const chinese = job(`${TUMBLING}.reduce((a, b) => ({ ...a, level: a.level + '，' + b.level }))`, [
  ['北京市朝阳区传感器', 21, '温度正常'],
  ['上海', 22, '水位过高'],
  ['北京市朝阳区传感器', 23, '温度过高'],
  ['上海', 26, '正常'],
  ['上海', 27, '水位过低'],
  ['北京市朝阳区传感器', 34, '正常'],
] as never);

/** Stopped at a savepoint with a window open, and started again on more subtasks. */
export const rescaled = job(
  `${TUMBLING}.sum('level')`,
  [
    ['a', 11, 1],
    ['b', 21, 2],
    ['c', 22, 3],
    ['b', 23, 4],
    ['c', 31, 5],
  ],
  {
    setup: 'env.setParallelism(2);',
    actions: [
      { at: 3300, do: 'savepoint', stop: true },
      { at: 3600, do: 'restart', parallelism: 3 },
    ],
  },
);
