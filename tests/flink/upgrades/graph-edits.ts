import type { Version } from './java-job';
import { edit, KEYED, ROW, sinkClass, type Pair } from './parts';

const SUM = `${KEYED}.sum(1)`;
const PASS = '.filter(e -> true)';
const SECONDS = 'TumblingEventTimeWindows.of(Duration.ofSeconds(10))';
const join = (left: string, right: string): string =>
  `${left}.join(${right}).where(e -> e.f0).equalTo(e -> e.f0).window(${SECONDS}).apply((l, r) -> l.f1 + r.f1).print();`;
const sinking = (has: Parameters<typeof sinkClass>[0], body: string): Version => ({ classes: sinkClass(has), body });
const shape = (body: string, classes = ''): Pair => ({ before: { body, classes } });
const passing = (stream: string, type: string): Version => ({
  classes: `public static class Pass extends ${type} {
    public void processElement(${ROW} e, Context ctx, Collector<${ROW}> out) { out.collect(e); }
  }`,
  body: `${stream}<${ROW}${stream === 'KeyedStream' ? ', String' : ''}> keyed = ${KEYED}; keyed.process(new Pass()).uid("it").print();`,
});

/** Edits that move, add or remove operators, or change how they are scaled. */
export const graphEdits: Record<string, Pair> = {
  'ids-of-branches': shape(
    `DataStream<${ROW}> a = in${PASS}; DataStream<${ROW}> b = in.rebalance()${PASS}.uid("b"); a.print(); ` +
      `b.union(a, a).print(); a.keyBy(e -> e.f0).sum(1).name("total").print(); b${PASS}.startNewChain().print();`,
  ),
  'ids-of-sources': shape(
    `env.fromElements(1L)${PASS}.print(); env.fromData(1L)${PASS}.print(); env.fromSequence(1, 2)${PASS}.print(); ` +
      `env.fromCollection(List.of(1L)).print(); env.socketTextStream("localhost", 7777)${PASS}.print(); in.print();`,
  ),
  'ids-of-a-join': shape(`env.setParallelism(2); ${join(`in${PASS}`, `in${PASS}.disableChaining()`)}`),
  'ids-of-sinks': shape(
    `in.sinkTo(new Out()); in.rebalance()${PASS}.sinkTo(new Out()).name("named").uid("out"); ` +
      `${SUM}.sinkTo(new Out()).disableChaining();`,
    sinkClass('committer'),
  ),
  'ids-of-slot-groups': shape(
    `DataStream<${ROW}> a = in${PASS}.slotSharingGroup("a")${PASS}; a.print().slotSharingGroup("default"); ` +
      `a.union(in)${PASS}.print().slotSharingGroup("default"); a.countWindowAll(2).sum(1)${PASS}.setMaxParallelism(4).print();`,
  ),
  'operator-added-before': edit(`${SUM}.print();`, `in${PASS}.keyBy(e -> e.f0).sum(1).print();`),
  'operator-added-after': edit(`${SUM}.print();`, `${SUM}${PASS}.print();`),
  'branch-added-after': edit(`${SUM}.print();`, `DataStream<${ROW}> s = ${SUM}; s.print(); s.filter(e -> false);`),
  'chain-broken-by-parallelism': edit(`${SUM}.print();`, `${SUM}.print().setParallelism(2);`),
  'uid-added': edit(`${SUM}.print();`, `${SUM}.uid("it").print();`),
  'uid-added-skipping-state': edit(`${SUM}.print();`, `${SUM}.uid("it").print();`, { skipsState: true }),
  'uid-hash-finds-the-state': edit(
    `${SUM}.print();`,
    `in${PASS}.keyBy(e -> e.f0).sum(1).uid("it").setUidHash("20ba6b65f97481d5570070de90e4e791").print();`,
  ),
  'keyed-filter-removed': edit(`${KEYED}${PASS}.uid("it").print();`, 'in.print();'),
  'keyed-process-removed': edit(passing('KeyedStream', `KeyedProcessFunction<String, ${ROW}, ${ROW}>`), 'in.print();'),
  'plain-process-removed': edit(passing('DataStream', `ProcessFunction<${ROW}, ${ROW}>`), 'in.print();'),
  'uid-moved-to-a-filter': edit(`${SUM}.uid("it").print();`, `in${PASS}.uid("it").print();`),
  'plain-sink-moved': edit(
    sinking('nothing', 'in.sinkTo(new Out());'),
    sinking('nothing', `in${PASS}.sinkTo(new Out());`),
  ),
  'stateful-sink-moved': edit(
    sinking('state', 'in.sinkTo(new Out());'),
    sinking('state', `in${PASS}.sinkTo(new Out());`),
  ),
  'committer-removed': edit(
    sinking('committer', 'in.sinkTo(new Out()).uid("it");'),
    sinking('nothing', 'in.sinkTo(new Out()).uid("it");'),
  ),
  'committer-added': edit(
    sinking('state', 'in.sinkTo(new Out()).uid("it");'),
    sinking('committer', 'in.sinkTo(new Out()).uid("it");'),
  ),
  'max-parallelism-set-later': edit(`${SUM}.uid("it").print();`, `${SUM}.uid("it").setMaxParallelism(8).print();`),
  'max-parallelism-set-behind-the-head': edit(
    `${SUM}.uid("it")${PASS}.uid("next").print();`,
    `${SUM}.uid("it")${PASS}.uid("next").setMaxParallelism(8).print();`,
  ),
  'max-parallelism-of-a-stateless-chain': edit(
    `in.rebalance()${PASS}.uid("it").print();`,
    `in.rebalance()${PASS}.uid("it").setMaxParallelism(8).print();`,
  ),
  'stateless-chain-outgrows-its-max': edit(
    'in.rebalance().filter(e -> false).uid("it").setMaxParallelism(1).print();',
    'env.setParallelism(2); in.rebalance().filter(e -> false).uid("it").print();',
  ),
  'max-parallelism-left-out': edit(`${SUM}.uid("it").setMaxParallelism(8).print();`, `${SUM}.uid("it").print();`),
  ...Object.fromEntries(
    ['one', 'two', 'three', 'four'].map((uid) => [
      `max-parallelism-left-out-with-new-operator-${uid}`,
      edit(
        `${SUM}.uid("it").setMaxParallelism(8).print().uid("out");`,
        `${SUM}.uid("it")${PASS}.uid("${uid}").print().uid("out");`,
      ),
    ]),
  ),
  'sorted-input-with-checkpointing': edit(
    'in.print();',
    `env.enableCheckpointing(1000); ${KEYED}.window(GlobalWindows.createWithEndOfStreamTrigger()).sum(1).print();`,
  ),
};
