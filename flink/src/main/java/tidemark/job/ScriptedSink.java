package tidemark.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.connector.sink2.*;
import org.apache.flink.core.io.SimpleVersionedSerializer;
import tidemark.script.Fn;
import tidemark.script.Serializer;

/** A Sink V2 sink of the job's. Flink's writer and committer operators drive it. */
class ScriptedSink implements Sink<String>, SupportsWriterState<String, String> {

  private static final SimpleVersionedSerializer<String> TEXT = new Serializer<>(
    text -> text.getBytes(UTF_8),
    bytes -> new String(bytes, UTF_8)
  );

  final Fn fn;

  private ScriptedSink(Fn fn) {
    this.fn = fn;
  }

  static Sink<String> of(Fn fn) {
    if (fn.<Boolean>call("commits")) return new Committing(fn);
    return fn.<Boolean>call("restoresWriter") ? new ScriptedSink(fn) : new Stateless(fn);
  }

  @Override
  public SinkWriter<String> createWriter(WriterInitContext context) {
    return new Writer(fn.create("createWriter", context, null));
  }

  @Override
  public StatefulSinkWriter<String, String> restoreWriter(WriterInitContext context, Collection<String> state) {
    return new Writer(fn.create("createWriter", context, state));
  }

  @Override
  public SimpleVersionedSerializer<String> getWriterStateSerializer() {
    return TEXT;
  }

  /** Flink saves nothing for it, so an edit may move or remove it. */
  private record Stateless(Fn fn) implements Sink<String> {
    @Override
    public SinkWriter<String> createWriter(WriterInitContext context) {
      return new Writer(fn.create("createWriter", context, null));
    }
  }

  private static final class Committing extends ScriptedSink implements SupportsCommitter<String> {

    Committing(Fn fn) {
      super(fn);
    }

    @Override
    public Committer<String> createCommitter(CommitterInitContext context) {
      return new ScriptedCommitter(fn.inOwnOperator().create("createCommitter", context));
    }

    @Override
    public SimpleVersionedSerializer<String> getCommittableSerializer() {
      return TEXT;
    }
  }

  private record Writer(Fn fn) implements StatefulSinkWriter<String, String>, CommittingSinkWriter<String, String> {
    @Override
    public void write(String value, Context context) {
      fn.call("write", value, context);
    }

    @Override
    public void writeWatermark(Watermark watermark) {
      fn.call("writeWatermark", watermark.getTimestamp());
    }

    @Override
    public void flush(boolean endOfInput) {
      fn.call("flush", endOfInput);
    }

    @Override
    public Collection<String> prepareCommit() {
      return fn.callForTexts("prepareCommit");
    }

    @Override
    public List<String> snapshotState(long checkpointId) {
      return fn.callForTexts("snapshotWriter", checkpointId);
    }

    @Override
    public void close() {
      fn.call("closePart");
    }
  }

  private record ScriptedCommitter(Fn fn) implements Committer<String> {
    @Override
    public void commit(Collection<CommitRequest<String>> requests) {
      fn.call("commit", requests);
    }

    @Override
    public void close() {
      fn.call("closePart");
    }
  }
}
