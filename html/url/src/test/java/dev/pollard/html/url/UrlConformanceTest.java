package dev.pollard.html.url;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every URL case of web-platform-tests. */
class UrlConformanceTest {
  private static final Map<String, Function<URL, Object>> GETTERS =
      Map.ofEntries(
          Map.entry("href", URL::getHref),
          Map.entry("origin", URL::getOrigin),
          Map.entry("protocol", URL::getProtocol),
          Map.entry("username", URL::getUsername),
          Map.entry("password", URL::getPassword),
          Map.entry("host", URL::getHost),
          Map.entry("hostname", URL::getHostname),
          Map.entry("port", URL::getPort),
          Map.entry("pathname", URL::getPathname),
          Map.entry("search", URL::getSearch),
          Map.entry("searchParams", URL::getSearchParams),
          Map.entry("hash", URL::getHash));

  private static final Map<String, BiConsumer<URL, String>> SETTERS =
      Map.of(
          "href", URL::setHref,
          "protocol", URL::setProtocol,
          "username", URL::setUsername,
          "password", URL::setPassword,
          "host", URL::setHost,
          "hostname", URL::setHostname,
          "port", URL::setPort,
          "pathname", URL::setPathname,
          "search", URL::setSearch,
          "hash", URL::setHash);

  @TestFactory
  Stream<DynamicTest> parses() throws IOException {
    return cases(
        read("urltestdata.json").getAsJsonArray(),
        test -> {
          String input = text(test, "input");
          String base = text(test, "base");
          URL url = base == null ? URL.parse(input) : URL.parse(input, base);
          if (test.has("failure")) {
            assertThat(url).isNull();
          } else {
            assertParts(url, test);
            assertParts(new URL(url.getHref()), test);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> setsParts() throws IOException {
    JsonObject byPart = read("setters_tests.json").getAsJsonObject();
    return byPart.keySet().stream()
        .flatMap(
            part ->
                cases(
                    byPart.getAsJsonArray(part),
                    test -> {
                      URL url = new URL(text(test, "href"));
                      SETTERS.get(part).accept(url, text(test, "new_value"));
                      assertParts(url, test.getAsJsonObject("expected"));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> convertsDomainsToAscii() throws IOException {
    return cases(
        read("toascii.json").getAsJsonArray(),
        test -> {
          URL url = URL.parse("https://" + text(test, "input") + "/x");
          assertThat(url == null ? null : url.getHost()).isEqualTo(text(test, "output"));
        });
  }

  @TestFactory
  Stream<DynamicTest> encodesQueriesInTheDocumentsEncoding() throws IOException {
    return cases(
        read("percent-encoding.json").getAsJsonArray(),
        test -> {
          String input = text(test, "input");
          JsonObject output = test.getAsJsonObject("output");
          for (String label : output.keySet()) {
            UrlRecord url =
                UrlRecord.parse(
                    "https://a/?" + input + "#" + input, null, Encoding.forLabel(label));
            assertThat(url.query()).isEqualTo(text(output, label));
            assertThat(url.fragment()).isEqualTo(text(output, "utf-8"));
          }
        });
  }

  private static void assertParts(URL url, JsonObject expected) {
    assertThat(url).isNotNull();
    for (String part : expected.keySet()) {
      if (GETTERS.containsKey(part)) {
        assertThat(GETTERS.get(part).apply(url)).as(part).hasToString(text(expected, part));
      }
    }
  }

  private static Stream<DynamicTest> cases(JsonArray all, Consumer<JsonObject> check) {
    return all.asList().stream()
        .filter(JsonElement::isJsonObject)
        .map(test -> dynamicTest(test.toString(), () -> check.accept(test.getAsJsonObject())));
  }

  private static String text(JsonObject object, String name) {
    return object.get(name).isJsonNull() ? null : object.get(name).getAsString();
  }

  private static JsonElement read(String name) throws IOException {
    return JsonParser.parseString(Files.readString(SharedData.path("url/" + name)));
  }
}
