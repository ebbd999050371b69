import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/**
 * Reads pairs of Java jobs from a JSON file. Runs the first of each on Flink until it prints "sent", saves its state,
 * and starts the second from that. Writes a line of JSON for each pair. No code of the playground takes part.
 */
@SuppressWarnings("try")
public final class Upgrades {

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();

  /** Keeps the job graph in place of running it. */
  private static final class Capture extends StreamExecutionEnvironment {

    static JobGraph graph;

    Capture(Configuration config, ClassLoader loader) {
      super(config, loader);
      setParallelism(1);
    }

    static void install(ClassLoader loader) {
      initializeContextEnvironment(config -> new Capture(config, loader));
    }

    @Override
    public JobExecutionResult execute(StreamGraph streamGraph) {
      graph = streamGraph.getJobGraph(getUserClassloader(), null);
      return null;
    }
  }

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    PrintStream answers = System.out;
    System.setOut(new PrintStream(PRINTED, true));
    var config = new Configuration();
    for (String part : List.of("rest.bind-address", "jobmanager.bind-host", "taskmanager.bind-host")) {
      config.setString(part, "127.0.0.1");
    }
    config.setString("rest.bind-port", "0");
    config.setString("heartbeat.timeout", "600000");
    config.setString("pekko.ask.timeout", "10 min");
    config.setString("execution.checkpointing.dir", folder.resolve("checkpoints").toUri().toString());
    var setup = new MiniClusterConfiguration.Builder().setConfiguration(config).setNumSlotsPerTaskManager(8);
    try (var cluster = new MiniCluster(setup.build())) {
      cluster.start();
      for (JsonNode pair : JSON.readTree(folder.resolve("pairs.json").toFile())) {
        ObjectNode answer = JSON.createObjectNode().put("name", pair.get("name").asText());
        try {
          play(cluster, pair, folder, answer);
        } catch (Exception broken) {
          answer.put("broken", rootOf(broken).toString());
        }
        answers.println(answer);
      }
    }
    System.exit(0);
  }

  private static void play(MiniCluster cluster, JsonNode pair, Path folder, ObjectNode answer) throws Exception {
    PRINTED.reset();
    JobGraph first = build(pair.get("before").asText(), folder);
    answer.putPOJO("tasks", tasksOf(first));
    if (!pair.has("after")) return;
    JobGraph second = build(pair.get("after").asText(), folder);
    String saved = runAndSave(cluster, first, pair.get("from").asText(), folder);
    if (saved == null) {
      answer.put("exit", 1).put("unsaved", true).putArray("printed");
      return;
    }
    second.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(saved, pair.path("skipsState").asBoolean()));
    cluster.submitJob(second).get();
    var result = cluster.requestJobResult(second.getJobID()).get(5, TimeUnit.MINUTES);
    answer.put("exit", result.getSerializedThrowable().isPresent() ? 1 : 0);
    result.getSerializedThrowable().ifPresent(thrown -> answer.put("cause", rootOf(thrown).toString()));
    answer.putPOJO("printed", PRINTED.toString().lines().filter(line -> !line.equals("sent")).toList());
  }

  /** Null if Flink would not save the job's state. */
  private static String runAndSave(MiniCluster cluster, JobGraph job, String from, Path folder) throws Exception {
    cluster.submitJob(job).get();
    var result = cluster.requestJobResult(job.getJobID());
    for (;;) {
      Thread.sleep(50);
      if (result.isDone()) throw new Exception(result.get().getSerializedThrowable().orElse(null));
      if (!PRINTED.toString().contains("sent")) continue;
      var tasks = cluster.getExecutionGraph(job.getJobID()).get().getAllExecutionVertices();
      boolean running = true;
      for (var task : tasks) running &= task.getExecutionState().name().matches("RUNNING|FINISHED");
      if (running) break;
    }
    String target = folder.resolve("savepoints").toString();
    var saving = from.equals("checkpoint")
      ? cluster.triggerCheckpoint(job.getJobID())
      : cluster.triggerSavepoint(job.getJobID(), target, false, SavepointFormatType.CANONICAL);
    String saved = saving.whenComplete((path, thrown) -> explain(thrown)).exceptionally(thrown -> null).get();
    cluster.cancelJob(job.getJobID()).get();
    result.get();
    return saved;
  }

  private static JobGraph build(String code, Path folder) throws Exception {
    Path classes = Files.createTempDirectory(folder, "job");
    Path source = Files.writeString(classes.resolve("Job.java"), code);
    var errors = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", source.toString()) != 0) {
      throw new IllegalArgumentException(errors.toString());
    }
    URL url = classes.toUri().toURL();
    var loader = new URLClassLoader(new URL[] { url }, Upgrades.class.getClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    Capture.install(loader);
    loader.loadClass("Job").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    Capture.graph.setClasspaths(List.of(url));
    return Capture.graph;
  }

  /** For each task: its max parallelism, the ids of its operators and its name. */
  private static List<String> tasksOf(JobGraph job) {
    List<String> tasks = new ArrayList<>();
    for (var vertex : job.getVertices()) {
      var ids = vertex.getOperatorIDs().stream().map(pair -> pair.getGeneratedOperatorID().toHexString());
      tasks.add(vertex.getMaxParallelism() + " " + String.join(",", ids.sorted().toList()) + " " + vertex.getName());
    }
    return tasks.stream().sorted().toList();
  }

  private static void explain(Throwable thrown) {
    if (thrown != null) System.err.println(rootOf(thrown));
  }

  private static Throwable rootOf(Throwable thrown) {
    return thrown.getCause() == null ? thrown : rootOf(thrown.getCause());
  }
}
