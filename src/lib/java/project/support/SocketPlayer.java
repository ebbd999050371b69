package tidemark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;

/** Stands in for `nc -lk PORT`. Each line goes, at its time, to whoever is connected. */
final class SocketPlayer {
  private final JsonNode input;
  private final ServerSocket server;
  private final List<Socket> readers = new ArrayList<>();
  private boolean ended;

  SocketPlayer(JsonNode input) throws IOException {
    this.input = input;
    int port = input.get("port").asInt();
    try {
      server = new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
    } catch (IOException failure) {
      throw new IOException("The input cannot be played on port " + port + ": " + failure.getMessage());
    }
  }

  void start() {
    Play.inBackground(() -> {
      while (true) welcome(server.accept());
    });
    Play.inBackground(() -> {
      for (JsonNode record : input.get("records")) {
        Sketch.reach(record.get("at").asLong()).join();
        JsonNode value = record.get("value");
        send((value.isTextual() ? value.asText() : value.toString()) + "\n");
      }
      if (!input.has("end")) return;
      Sketch.reach(input.get("end").asLong()).join();
      end();
    });
  }

  private synchronized void welcome(Socket reader) throws IOException {
    if (ended) reader.close();
    else readers.add(reader);
    notifyAll();
    Sketch.startClock();
  }

  private synchronized void send(String line) throws InterruptedException {
    while (readers.isEmpty()) wait();
    readers.removeIf(reader -> {
      try {
        reader.getOutputStream().write(line.getBytes(StandardCharsets.UTF_8));
        return false;
      } catch (IOException readerIsGone) {
        return true;
      }
    });
  }

  private synchronized void end() throws IOException {
    ended = true;
    for (Socket reader : readers) reader.close();
  }
}
