package dev.pollard.html.net;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replays the entries of a HAR file. */
final class HarLoader implements ResourceLoader {
  private final Path file;
  private final Set<String> recorded = new HashSet<>();
  private final Set<String> answered = new HashSet<>();
  private final Map<Match, Deque<HarEntry>> answers = new HashMap<>();

  private record Match(String request, @Nullable String postedText, boolean socket) {}

  HarLoader(Path file) throws IOException {
    this.file = file;
    String place = "";
    try (HarArchive archive = new HarArchive(file)) {
      JsonElement log = HarJson.required(JsonParser.parseString(archive.readJson()), "log");
      String creator = HarJson.text(HarJson.member(log, "creator"), "name");
      HarBody bodies = new HarBody(archive, creator.equals(HarWriter.CREATOR));
      int count = 0;
      for (JsonElement json : HarJson.required(log, "entries").getAsJsonArray()) {
        place = "entry " + ++count + ": ";
        add(HarEntry.read(json, bodies));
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
          .computeIfAbsent(
              new Match(entry.request(), entry.postedText(), entry.isSocket()),
              m -> new ArrayDeque<>())
          .add(entry);
    }
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    HarEntry entry = next(request, /* socket= */ false);
    ResourceResponse response = Objects.requireNonNull(entry.response());
    return entry.open()
        ? response.withTruncation(new IOException("the recording ended before the body did"))
        : response;
  }

  /** A stream that was open when the recording ended stays open, or the page would ask again. */
  @Override
  public CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    try {
      HarEntry entry = next(request, /* socket= */ false);
      ResourceResponse response = Objects.requireNonNull(entry.response());
      if (entry.open()) {
        response.deliverTo(listener);
        return new CompletableFuture<>();
      }
      ResourceLoader whole = unused -> response;
      return whole.stream(request, listener);
    } catch (MissingFixtureException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /** The server's messages come in turn. Where the page sent one, they wait for any from it. */
  @Override
  public CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    try {
      HarEntry entry = next(request, /* socket= */ true);
      Iterator<SocketMessage> messages = entry.messages().iterator();
      UnaryOperator<SocketPeer> server =
          peer -> {
            playUntilTurnOfPage(messages, peer);
            return text -> playUntilTurnOfPage(messages, peer);
          };
      return new SocketFixture(server).open(Objects.requireNonNull(entry.response()), page);
    } catch (MissingFixtureException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private static void playUntilTurnOfPage(Iterator<SocketMessage> messages, SocketPeer page) {
    while (messages.hasNext()) {
      SocketMessage message = messages.next();
      if (message.fromPage()) {
        return;
      }
      message.sendTo(page);
    }
  }

  private synchronized HarEntry next(ResourceRequest request, boolean socket)
      throws MissingFixtureException {
    String line = request.toString();
    Deque<HarEntry> queue = answers.get(new Match(line, request.getText(), socket));
    if (queue == null) {
      queue = answers.get(new Match(line, null, socket));
    }
    if (queue == null && isPreflightOfAnswered(request)) {
      return new HarEntry(line, null, permissionFor(request.getHeaders()), false, List.of());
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
