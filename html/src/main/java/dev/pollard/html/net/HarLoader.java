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
    if (queue == null) {
      String hint =
          recorded.contains(line) ? "; its entry has another body or no saved response" : "";
      throw new MissingFixtureException(request, "no fixture in " + file + hint);
    }
    return queue.size() > 1 ? queue.remove() : queue.element();
  }
}
