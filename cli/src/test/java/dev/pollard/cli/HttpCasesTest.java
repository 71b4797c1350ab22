package dev.pollard.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the command against servers that behave as real ones were reported to, and expects what
 * Chromium makes of them.
 *
 * <p>A case's {@code responses} map a request's target, its path or {@code *} to bytes in Latin-1,
 * to {@code b64:} and Base64, or to {@code echo} for a page that shows the request. After {@code
 * keep:} the connection takes another request, and after {@code hold:} it stays open and silent. A
 * list answers in turn.
 */
class HttpCasesTest {
  static Stream<Named<JsonObject>> cases() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String file : List.of("http-cases.jsonl", "http-variations.jsonl")) {
      try (InputStream in = HttpCasesTest.class.getResourceAsStream(file)) {
        lines.addAll(new String(in.readAllBytes(), UTF_8).lines().toList());
      }
    }
    return lines.stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(json -> Named.of(json.get("id").getAsString(), json));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesWhatChromiumGives(JsonObject json) throws IOException {
    JsonObject responses = json.getAsJsonObject("responses");
    try (RawServer server = new RawServer(connection -> serve(responses, connection))) {
      String login = json.has("userinfo") ? json.get("userinfo").getAsString() + "@" : "";
      String url =
          server.url(json.get("start").getAsString()).replace("//127", "//" + login + "127");
      List<String> args = new ArrayList<>(List.of("eval", json.get("script").getAsString(), url));
      if (json.has("args")) {
        json.getAsJsonArray("args").forEach(arg -> args.add(arg.getAsString()));
      }

      CommandRun run = CommandRun.of(args);

      assertThat(run.status()).as(run.err()).isZero();
      assertThat(JsonParser.parseString(run.out())).isEqualTo(json.get("expected"));
    }
  }

  private static void serve(JsonObject responses, RawServer.Connection connection)
      throws IOException {
    String answer;
    do {
      String request = connection.readRequest();
      answer = choose(responses, request.split(" ", 3)[1]);
      connection.write(bytes(answer.replaceFirst("^(hold|keep):", ""), request));
    } while (answer.startsWith("keep:"));
    if (answer.startsWith("hold:")) {
      connection.hold();
    }
  }

  private static synchronized String choose(JsonObject responses, String target) {
    JsonElement turns =
        Stream.of(target, target.split("\\?", 2)[0], "*")
            .filter(responses::has)
            .findFirst()
            .map(responses::get)
            .orElse(null);
    if (turns instanceof JsonArray list) {
      return (list.size() > 1 ? list.remove(0) : list.get(0)).getAsString();
    }
    return turns == null
        ? "HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n"
        : turns.getAsString();
  }

  private static String bytes(String answer, String request) {
    if (answer.equals("echo")) {
      String escaped =
          request
              .chars()
              .mapToObj(c -> c < 0x80 ? Character.toString(c) : "\\x" + Integer.toHexString(c))
              .collect(Collectors.joining());
      return "HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\nConnection: close\r\n\r\n" + escaped;
    }
    return answer.startsWith("b64:")
        ? new String(Base64.getDecoder().decode(answer.substring(4)), ISO_8859_1)
        : answer;
  }
}
