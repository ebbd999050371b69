package tidemark;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Opens the sketch's sockets, and calls the job's own main. */
public final class Play {
  /** A file to which `tidemark run` wants to be told how the run ended. */
  private static final String REPORT = System.getProperty("tidemark.report");

  interface Work {
    void run() throws IOException, InterruptedException;
  }

  private Play() {}

  public static void main(String[] ignored) throws Throwable {
    try {
      run(Sketch.SETTINGS);
    } catch (InvocationTargetException | IOException | ExceptionInInitializerError thrown) {
      Throwable failure = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
      if (REPORT == null) throw failure;
      report(Map.of("causes", causesOf(failure)));
      System.exit(1);
    }
  }

  private static void run(JsonNode settings) throws ReflectiveOperationException, IOException {
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of(settings.get("zone").asText())));
    // As in the playground. Flink's own default is the number of cores.
    StreamExecutionEnvironment.setDefaultLocalParallelism(1);
    for (JsonNode input : settings.get("inputs")) if (input.has("port")) new SocketPlayer(input).start();
    if (settings.has("until")) inBackground(() -> stopAt(settings.get("until").asLong()));

    List<String> args = new ArrayList<>();
    settings.get("args").forEach(arg -> args.add(arg.asText()));
    Method main = Class.forName(settings.get("mainClass").asText()).getDeclaredMethod("main", String[].class);
    main.setAccessible(true);
    main.invoke(null, (Object) args.toArray(new String[0]));
  }

  private static void stopAt(long time) throws IOException, InterruptedException {
    // A played input starts the clock when it is first read. Without one, the first source task does.
    if (Sketch.SETTINGS.get("inputs").isEmpty()) {
      while (Thread.getAllStackTraces().keySet().stream().noneMatch(thread -> thread.getName().contains("Source: "))) {
        Thread.sleep(100);
      }
      Sketch.startClock();
    }
    Sketch.reach(time).join();
    if (REPORT != null) report(Map.of("until", time));
    System.out.flush();
    System.exit(0);
  }

  private static List<Object> causesOf(Throwable failure) {
    List<Object> causes = new ArrayList<>();
    for (Throwable cause = failure; cause != null && causes.size() < 50; cause = cause.getCause()) {
      String message = cause.getMessage() == null ? "" : cause.getMessage();
      causes.add(Map.of("name", cause.getClass().getName(), "message", message, "frames", cause.getStackTrace()));
    }
    return causes;
  }

  private static void report(Object ending) throws IOException {
    new ObjectMapper().writeValue(Path.of(REPORT).toFile(), ending);
  }

  static void inBackground(Work work) {
    Thread thread = new Thread(() -> {
      try {
        work.run();
      } catch (IOException | InterruptedException failure) {
        throw new IllegalStateException(failure);
      }
    });
    thread.setDaemon(true);
    thread.start();
  }
}
