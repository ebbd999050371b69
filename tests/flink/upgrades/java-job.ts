/** One version of a job. `body` has `env`, and `in`, a stream of `Tuple2<String, Long>` whose number is its timestamp. */
export interface Version {
  body: string;
  classes?: string;
  options?: Record<string, string>;
}

const IMPORTS = [
  'java.time.Duration',
  'java.util.*',
  ...[
    'api.common.eventtime.*',
    'api.common.functions.*',
    'api.common.state.*',
    'api.common.typeinfo.*',
    'api.connector.sink2.*',
    'api.java.tuple.*',
    'configuration.*',
    'core.io.SimpleVersionedSerializer',
    'runtime.state.FunctionInitializationContext',
    'runtime.state.FunctionSnapshotContext',
    'streaming.api.checkpoint.CheckpointedFunction',
    'streaming.api.datastream.*',
    'streaming.api.environment.StreamExecutionEnvironment',
    'streaming.api.functions.*',
    'streaming.api.functions.co.*',
    'streaming.api.functions.source.legacy.*',
    'streaming.api.functions.windowing.*',
    'streaming.api.windowing.assigners.*',
    'streaming.api.windowing.evictors.*',
    'streaming.api.windowing.triggers.*',
    'streaming.api.windowing.windows.*',
    'util.Collector',
  ].map((name) => `org.apache.flink.${name}`),
];

const send = (key: string, time: number): string => `out.collectWithTimestamp(Tuple2.of("${key}", ${time}L), ${time});`;

/** The source has no state. The first job's sends three records and waits; the second job's sends two and ends. */
const SENDS = {
  before: `${send('a', 1000)} ${send('a', 2000)} ${send('b', 3000)}
      System.out.println("sent");
      while (running) Thread.sleep(100);`,
  after: `${send('a', 6000)} ${send('b', 7000)}`,
};

export function javaJob(which: keyof typeof SENDS, { body, classes = '', options = {} }: Version): string {
  const settings = Object.entries({ 'restart-strategy.type': 'none', ...options });
  return `${IMPORTS.map((name) => `import ${name};`).join('\n')}
public class Job {
  public static class Records implements SourceFunction<Tuple2<String, Long>> {
    volatile boolean running = true;
    public void run(SourceContext<Tuple2<String, Long>> out) throws Exception {
      ${SENDS[which]}
    }
    public void cancel() { running = false; }
  }
  ${classes}
  public static void main(String[] args) throws Exception {
    Configuration config = new Configuration();
    ${settings.map(([key, value]) => `config.setString("${key}", "${value}");`).join('\n    ')}
    StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment(config);
    SingleOutputStreamOperator<Tuple2<String, Long>> in = env.addSource(new Records());
    ${body}
    env.execute();
  }
}
`;
}
