package tidemark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;

/** The inputs and settings in sketch.json, and the clock by which they are played. */
final class Sketch {
  static final JsonNode SETTINGS = read();
  private static final CompletableFuture<Long> START = new CompletableFuture<>();

  private Sketch() {}

  private static JsonNode read() {
    try (InputStream json = Sketch.class.getResourceAsStream("sketch.json")) {
      return new ObjectMapper().readTree(json);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The input of this name, or else the only one. An input that is missing has no records and no end. */
  static JsonNode input(String name) {
    JsonNode inputs = SETTINGS.get("inputs");
    for (JsonNode input : inputs) if (input.get("name").asText().equals(name)) return input;
    return inputs.size() == 1 && !inputs.get(0).has("port") ? inputs.get(0) : inputs.path(-1);
  }

  /** Only the first call counts. */
  static void startClock() {
    START.complete(System.currentTimeMillis());
  }

  /** Completes at this many ms after the start. */
  static CompletableFuture<Void> reach(long time) {
    return START.thenCompose(start -> {
      long wait = start + time - System.currentTimeMillis();
      if (wait <= 0) return CompletableFuture.completedFuture(null);
      return new CompletableFuture<Void>().completeOnTimeout(null, wait, TimeUnit.MILLISECONDS);
    });
  }
}
