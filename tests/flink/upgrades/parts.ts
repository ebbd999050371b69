import type { Version } from './java-job';

/** A job, and its edit. Without `after`, only the job's tasks and operator ids are compared. */
export interface Pair {
  before: Version;
  after?: Version;
  from?: 'checkpoint';
  skipsState?: boolean;
}

export const ROW = 'Tuple2<String, Long>';
export const KEYED = 'in.keyBy(e -> e.f0)';
export const ROCKSDB = { 'state.backend.type': 'rocksdb' };
export const RETAINED = {
  'execution.checkpointing.interval': '1 h',
  'execution.checkpointing.min-pause': '1 h',
  'execution.checkpointing.externalized-checkpoint-retention': 'RETAIN_ON_CANCELLATION',
};

const version = (given: string | Version): Version => (typeof given === 'string' ? { body: given } : given);

export function edit(before: string | Version, after: string | Version, rest: Partial<Pair> = {}): Pair {
  return { before: version(before), after: version(after), ...rest };
}

export const withOptions = (given: string | Version, options: Version['options']): Version => ({
  ...version(given),
  options,
});

/** A keyed function with one state, `s`, whose descriptor is `d`. */
export function holding(kind: string, types: string, made: string, use: string, more = '', classes = ''): Version {
  const getter = kind === 'Value' ? 'getState' : `get${kind}State`;
  return {
    classes: `${classes}
  public static class Holder extends KeyedProcessFunction<String, ${ROW}, String> {
    ${kind}State<${types}> s;
    public void open(OpenContext context) {
      ${kind}StateDescriptor<${types}> d = new ${kind}StateDescriptor<>("s", ${made});
      ${more}
      s = getRuntimeContext().${getter}(d);
    }
    public void processElement(${ROW} e, Context ctx, Collector<String> out) throws Exception { ${use} }
  }`,
    body: `${KEYED}.process(new Holder()).uid("it").print();`,
  };
}

/** A Sink V2 sink, `new Out()`. */
export function sinkClass(has: 'nothing' | 'state' | 'committer'): string {
  const texts = `new SimpleVersionedSerializer<String>() {
      public int getVersion() { return 1; }
      public byte[] serialize(String text) { return text.getBytes(); }
      public String deserialize(int version, byte[] bytes) { return new String(bytes); }
    }`;
  const [sink, writer, ofSink, ofWriter] = {
    nothing: ['', `SinkWriter<${ROW}>`, '', ''],
    state: [
      `, SupportsWriterState<${ROW}, String>`,
      `StatefulSinkWriter<${ROW}, String>`,
      `public Writing restoreWriter(WriterInitContext context, Collection<String> state) { return new Writing(); }
    public SimpleVersionedSerializer<String> getWriterStateSerializer() { return ${texts}; }`,
      'public List<String> snapshotState(long id) { return new ArrayList<>(); }',
    ],
    committer: [
      ', SupportsCommitter<String>',
      `CommittingSinkWriter<${ROW}, String>`,
      `public Committer<String> createCommitter(CommitterInitContext context) {
      return new Committer<String>() {
        public void commit(Collection<CommitRequest<String>> requests) {}
        public void close() {}
      };
    }
    public SimpleVersionedSerializer<String> getCommittableSerializer() { return ${texts}; }`,
      'public Collection<String> prepareCommit() { return new ArrayList<>(); }',
    ],
  }[has];
  return `public static class Writing implements ${writer} {
    public void write(${ROW} e, Context context) { System.out.println(e); }
    public void flush(boolean atEnd) {}
    public void close() {}
    ${ofWriter}
  }
  public static class Out implements Sink<${ROW}>${sink} {
    public Writing createWriter(WriterInitContext context) { return new Writing(); }
    ${ofSink}
  }`;
}
