import type { Version } from './java-job';
import { edit, holding, KEYED, RETAINED, ROCKSDB, ROW, withOptions, type Pair } from './parts';

const summed = (key: string, classes = ''): Version => ({
  classes,
  body: `in.keyBy(${key}).sum(1).uid("it").print();`,
});
const SUM = summed('e -> e.f0');
const keyClass = (more: string): string => `public static class Key {
    public String name; ${more}
    public static Key of(String name) { Key key = new Key(); key.name = name; return key; }
    public int hashCode() { return name.hashCode(); }
    public boolean equals(Object other) { return ((Key) other).name.equals(name); }
    public String toString() { return name; }
  }`;

const ttl = (span: string): string => `d.enableTimeToLive(StateTtlConfig.newBuilder(Duration.${span}).build());`;
const SHOW = 'out.collect(e.f0 + " " + s.value());';
const value = (type: string, next: string, more = '', classes = ''): Version =>
  holding('Value', type, `TypeInformation.of(new TypeHint<${type}>() {})`, `${SHOW} s.update(${next});`, more, classes);
const long = (more = ''): Version => value('Long', 'e.f1', more);
const list = (more = ''): Version =>
  holding('List', 'Long', 'Long.class', 's.add(e.f1); for (Long n : s.get()) out.collect(e.f0 + n);', more);
const map = (key: string, made: string, more = ''): Version =>
  holding(
    'Map',
    `${key}, Long`,
    `${key}.class, Long.class`,
    `out.collect("" + s.get(${made})); s.put(${made}, e.f1);`,
    more,
  );
const pojo = (name: string, fields: string, shown: string): Version =>
  value(
    name,
    `new ${name}()`,
    '',
    `public static class ${name} { ${fields} public String toString() { return "" + ${shown}; } }`,
  );
const COUNT = pojo('Seen', 'public long count = 5;', 'count');
const kept = (type: string, getter: string): Version => ({
  classes: `public static class Keeper implements FilterFunction<${ROW}>, CheckpointedFunction {
    public boolean filter(${ROW} e) { return true; }
    public void snapshotState(FunctionSnapshotContext context) {}
    public void initializeState(FunctionInitializationContext context) throws Exception {
      context.getOperatorStateStore().${getter}(new ListStateDescriptor<>("s", ${type}.class));
    }
  }`,
  body: 'in.filter(new Keeper()).uid("it").print();',
});

const TUMBLING = 'window(TumblingEventTimeWindows.of(Duration.ofSeconds(10)))';
const SESSIONS = 'window(EventTimeSessionWindows.withGap(Duration.ofSeconds(10)))';
const LISTED = `apply(new WindowFunction<${ROW}, String, String, TimeWindow>() {
      public void apply(String key, TimeWindow w, Iterable<${ROW}> all, Collector<String> out) {
        long sum = 0;
        for (${ROW} e : all) sum += e.f1;
        out.collect(key + " " + w.getStart() + " " + sum);
      }
    })`;
const aggregated = (type: string): string => `aggregate(new AggregateFunction<${ROW}, ${type}, String>() {
      public ${type} createAccumulator() { return ${type}.valueOf(0); }
      public ${type} add(${ROW} e, ${type} n) { return n + 1; }
      public String getResult(${type} n) { return "" + n; }
      public ${type} merge(${type} a, ${type} b) { return a + b; }
    })`;
const windowed = (windows: string, fn: string): string => `${KEYED}.${windows}.${fn}.uid("it").print();`;
const TIMED = holding('Value', 'Long', 'Long.class', 'ctx.timerService().registerEventTimeTimer(9999);');

const acrossBackends = (job: Version, before: object, after: object, rest: Partial<Pair> = {}): Pair =>
  edit(withOptions(job, { ...RETAINED, ...before }), withOptions(job, { ...RETAINED, ...after }), rest);
const FROM_CHECKPOINT = { from: 'checkpoint' } as const;

/** Edits that keep an operator's uid, and change what it stores. */
export const stateEdits: Record<string, Pair> = {
  'key-type': edit(SUM, summed('e -> e.f1')),
  'key-int-to-long': edit(summed('e -> 1'), summed('e -> 1L')),
  'key-other-value': edit(SUM, summed('e -> "a"')),
  'key-class-kept': edit(summed('e -> Key.of(e.f0)', keyClass('')), summed('e -> Key.of(e.f0)', keyClass(''))),
  'key-class-gains-a-field': edit(
    summed('e -> Key.of(e.f0)', keyClass('')),
    summed('e -> Key.of(e.f0)', keyClass('public int more;')),
  ),
  'key-type-without-state': edit(
    `${KEYED}.filter(e -> true).uid("it").print();`,
    'in.keyBy(e -> e.f1).filter(e -> true).uid("it").print();',
  ),
  'window-all-to-keyed': edit('in.countWindowAll(2).sum(1).uid("it").print();', windowed('countWindow(2)', 'sum(1)')),
  'record-type-of-a-sum': edit(
    SUM,
    'in.map(e -> Tuple2.of(e.f0, 1)).returns(Types.TUPLE(Types.STRING, Types.INT)).keyBy(e -> e.f0).sum(1).uid("it").print();',
  ),
  'value-long-to-int': edit(long(), value('Integer', '1')),
  'value-to-list': edit(long(), list()),
  'empty-value-to-list': edit(holding('Value', 'Long', 'Long.class', ''), list()),
  'tuple-gains-a-field': edit(value(ROW, 'e'), value('Tuple3<String, Long, Long>', 'null')),
  'map-key-type': edit(map('String', '"k"'), map('Long', '1L')),
  'pojo-gains-a-field': edit(
    COUNT,
    pojo('Seen', 'public long count; public int more = 7; public String text = "new";', 'count + more + text'),
  ),
  'pojo-loses-a-field': edit(pojo('Seen', 'public long count = 6; public int more;', 'more'), COUNT),
  'pojo-field-type': edit(COUNT, pojo('Seen', 'public int count;', 'count')),
  'pojo-renamed': edit(COUNT, pojo('Other', 'public long count;', 'count')),
  'operator-list-type': edit(kept('Long', 'getListState'), kept('String', 'getListState')),
  'operator-list-to-union': edit(kept('Long', 'getListState'), kept('Long', 'getUnionListState')),
  'ttl-added': edit(long(), long(ttl('ofHours(1)'))),
  'ttl-added-to-a-list': edit(list(), list(ttl('ofHours(1)'))),
  'ttl-added-to-a-map': edit(map('String', '"k"'), map('String', '"k"', ttl('ofHours(1)'))),
  'ttl-removed': edit(long(ttl('ofHours(1)')), long()),
  'ttl-added-on-rocksdb': edit(withOptions(list(), ROCKSDB), withOptions(list(ttl('ofHours(1)')), ROCKSDB)),
  'ttl-removed-on-rocksdb': edit(withOptions(long(ttl('ofHours(1)')), ROCKSDB), withOptions(long(), ROCKSDB)),
  'window-size': edit(windowed(TUMBLING, LISTED), windowed(TUMBLING.replace('10', '5'), LISTED)),
  'window-to-sessions': edit(windowed(TUMBLING, LISTED), windowed(SESSIONS, LISTED)),
  'sessions-to-window': edit(windowed(SESSIONS, LISTED), windowed(TUMBLING, LISTED)),
  'window-to-count-window': edit(windowed(TUMBLING, 'sum(1)'), windowed('countWindow(2)', 'sum(1)')),
  'window-records-to-sum': edit(windowed(TUMBLING, LISTED), windowed(TUMBLING, 'sum(1)')),
  'window-sum-to-max': edit(windowed(TUMBLING, 'sum(1)'), windowed(TUMBLING, 'max(1)')),
  'window-accumulator-type': edit(windowed(TUMBLING, aggregated('Long')), windowed(TUMBLING, aggregated('Integer'))),
  'evictor-removed': edit(windowed(`${TUMBLING}.evictor(CountEvictor.of(9))`, LISTED), windowed(TUMBLING, LISTED)),
  'evictor-kept-function-changed': edit(
    windowed(`${TUMBLING}.evictor(CountEvictor.of(9))`, LISTED),
    windowed(`${TUMBLING}.evictor(CountEvictor.of(2))`, 'sum(1)'),
  ),
  'window-to-process': edit(windowed(TUMBLING, 'sum(1)'), long()),
  'process-to-window': edit(TIMED, windowed(TUMBLING, 'sum(1)')),
  'savepoint-heap-to-rocksdb': acrossBackends(SUM, {}, ROCKSDB),
  'savepoint-rocksdb-to-heap': acrossBackends(SUM, ROCKSDB, {}),
  'checkpoint-heap-to-rocksdb': acrossBackends(SUM, {}, ROCKSDB, FROM_CHECKPOINT),
  'checkpoint-rocksdb-to-heap': acrossBackends(SUM, ROCKSDB, {}, FROM_CHECKPOINT),
  'checkpoint-of-empty-state-to-rocksdb': acrossBackends(
    holding('Value', 'Long', 'Long.class', ''),
    {},
    ROCKSDB,
    FROM_CHECKPOINT,
  ),
  'checkpoint-without-keys-to-rocksdb': acrossBackends(kept('Long', 'getListState'), {}, ROCKSDB, FROM_CHECKPOINT),
  'checkpoint-with-ttl-added': edit(withOptions(long(), RETAINED), long(ttl('ofHours(1)')), FROM_CHECKPOINT),
};
