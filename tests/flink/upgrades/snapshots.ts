import type { Version } from './java-job';
import { edit, RETAINED, ROW, withOptions, type Pair } from './parts';

/** The first subtask of the source returns at once, and the second goes on. `getter` gives each an operator state. */
function partlyFinished(getter: string, isFirstJob: boolean): Version {
  return {
    classes: `public static class Halves extends RichParallelSourceFunction<String> implements CheckpointedFunction {
    volatile boolean running = ${isFirstJob};
    ListState<Integer> seen;
    public void initializeState(FunctionInitializationContext context) throws Exception {
      seen = context.getOperatorStateStore().${getter}(new ListStateDescriptor<>("seen", Integer.class));
    }
    public void snapshotState(FunctionSnapshotContext context) {}
    public void run(SourceContext<String> out) throws Exception {
      int index = getRuntimeContext().getTaskInfo().getIndexOfThisSubtask();
      for (int n : seen.get()) out.collect("restored " + n);
      seen.add(index);
      if (index == 0) return;
      Thread.sleep(900);
      System.out.println("sent");
      while (running) Thread.sleep(100);
    }
    public void cancel() { running = false; }
  }`,
    body: 'env.addSource(new Halves()).setParallelism(2).uid("it").print().setParallelism(2);',
  };
}

/** One channel's barrier is held up by a function that sleeps, while the other channel brings a record after its barrier. */
const SKEWED: Version = {
  classes: `public static class AfterBarrier implements SourceFunction<${ROW}>, CheckpointedFunction {
    volatile boolean running = true;
    volatile boolean saved = false;
    public void initializeState(FunctionInitializationContext context) {}
    public void snapshotState(FunctionSnapshotContext context) { saved = true; }
    public void run(SourceContext<${ROW}> out) throws Exception {
      while (running && !saved) Thread.sleep(100);
      out.collect(Tuple2.of("a", 1L));
      while (running) Thread.sleep(100);
    }
    public void cancel() { running = false; }
  }`,
  body: `in.rebalance().filter(e -> { Thread.sleep(2000); return true; }).union(env.addSource(new AfterBarrier()))
      .keyBy(e -> e.f0).sum(1).uid("it");`,
};
const SHOWS_SUMS = 'in.keyBy(e -> e.f0).sum(1).uid("it").print();';
const AT_LEAST_ONCE = { ...RETAINED, 'execution.checkpointing.mode': 'AT_LEAST_ONCE' };

/** What a savepoint holds, as the job that starts from it shows. */
export const snapshotContents: Record<string, Pair> = {
  'finished-in-part': edit(partlyFinished('getListState', true), partlyFinished('getListState', false)),
  'finished-in-part-with-union-state': edit(
    partlyFinished('getUnionListState', true),
    partlyFinished('getUnionListState', false),
  ),
  'barriers-with-checkpointing-off': edit(SKEWED, SHOWS_SUMS),
  'barriers-in-exactly-once': edit(withOptions(SKEWED, RETAINED), SHOWS_SUMS),
  'barriers-in-at-least-once': edit(withOptions(SKEWED, AT_LEAST_ONCE), SHOWS_SUMS),
};
