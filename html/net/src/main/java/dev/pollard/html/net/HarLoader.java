package dev.pollard.html.net;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.pollard.html.internal.encoding.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replays the entries of a HAR file. */
final class HarLoader implements ResourceLoader {
  private final Path file;
  private final Set<String> recorded = new HashSet<>();
  private final Set<String> answered = new HashSet<>();
  private final Map<Match, Deque<ResourceResponse>> answers = new HashMap<>();

  private record Match(String request, @Nullable String postedText) {}

  HarLoader(Path file) throws IOException {
    this.file = file;
    String text = Encoding.UTF_8.decode(Files.readAllBytes(file));
    String place = "";
    try {
      JsonElement log = HarEntry.required(JsonParser.parseString(text), "log");
      int count = 0;
      for (JsonElement json : HarEntry.required(log, "entries").getAsJsonArray()) {
        place = "entry " + ++count + ": ";
        add(HarEntry.read(json));
      }
    } catch (JsonParseException | IllegalArgumentException | IllegalStateException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      throw new IOException("har: " + file + " is no HAR file: " + place + reason, e);
    }
  }

  private void add(HarEntry entry) {
    recorded.add(entry.request());
    if (entry.response() != null) {
      answered.add(entry.request());
      answers
          .computeIfAbsent(new Match(entry.request(), entry.postedText()), m -> new ArrayDeque<>())
          .add(entry.response());
    }
  }

  @Override
  public synchronized ResourceResponse load(ResourceRequest request) throws IOException {
    String line = request.toString();
    Deque<ResourceResponse> queue = answers.get(new Match(line, request.getText()));
    if (queue == null) {
      queue = answers.get(new Match(line, null));
    }
    if (queue == null && isPreflightOfAnswered(request)) {
      return permissionFor(request.getHeaders());
    }
    if (queue == null) {
      String hint =
          recorded.contains(line) ? "; its entry has another body or no saved response" : "";
      throw new MissingFixtureException(request, "no fixture in " + file + hint);
    }
    return queue.size() > 1 ? queue.remove() : queue.element();
  }

  /**
   * Browsers cache preflights, so a file may lack one. The answer after it shows that it passed.
   */
  private boolean isPreflightOfAnswered(ResourceRequest request) {
    String method = request.getHeaders().get("Access-Control-Request-Method");
    return request.getMethod().equals("OPTIONS")
        && method != null
        && answered.contains(method + " " + request.url());
  }

  private static ResourceResponse permissionFor(HeaderList preflight) {
    ResourceResponse response =
        ResourceResponse.status(204).withHeader("Access-Control-Allow-Credentials", "true");
    response = echo(preflight.get("Origin"), "Access-Control-Allow-Origin", response);
    response =
        echo(
            preflight.get("Access-Control-Request-Method"),
            "Access-Control-Allow-Methods",
            response);
    return echo(
        preflight.get("Access-Control-Request-Headers"), "Access-Control-Allow-Headers", response);
  }

  private static ResourceResponse echo(
      @Nullable String value, String name, ResourceResponse response) {
    return value == null ? response : response.withHeader(name, value);
  }
}
