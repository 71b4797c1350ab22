package dev.pollard.webdriver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Selenium's Java client never sends. The suite in {@code pollard-selenium} has the rest. */
class WebDriverEndpointTest {
  private static final String PAGE =
      "<p onclick='remove()'>Text</p><i hidden></i><input type=datetime-local><iframe></iframe>";

  private final WebDriverEndpoint endpoint =
      new WebDriverEndpoint(
          WindowOptions.builder().scripts(true).loader(r -> ResourceResponse.html(PAGE)).build(),
          2);
  private String session;

  @BeforeEach
  void openPage() {
    JsonElement created = value(handle("POST", "/session", "{'capabilities': {}}"));
    session = "/session/" + created.getAsJsonObject().get("sessionId").getAsString();
    command("POST", "/url", "{'url': 'https://shop.test/'}");
  }

  @AfterEach
  void close() {
    endpoint.close();
  }

  private ResourceResponse handle(String method, String path, String body) {
    return endpoint.handle(method, path, body.replace('\'', '"'));
  }

  private JsonElement command(String method, String path, String body) {
    return value(handle(method, session + path, body));
  }

  private static JsonElement value(ResourceResponse response) {
    return JsonParser.parseString(response.getText()).getAsJsonObject().get("value");
  }

  private static String error(ResourceResponse response) {
    return response.getStatus()
        + " "
        + value(response).getAsJsonObject().get("error").getAsString();
  }

  private String element(String selector) {
    JsonElement found =
        command("POST", "/element", "{'using': 'css selector', 'value': '" + selector + "'}");
    return "/element/" + found.getAsJsonObject().asMap().values().iterator().next().getAsString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          GET    | /nothing              | ``                                             | 404 unknown command
          PUT    | /url                  | ``                                             | 405 unknown method
          GET    | /cookie/%zz           | ``                                             | 400 invalid argument
          GET    | /cookie/a%20b         | ``                                             | 404 no such cookie
          GET    | /element/made-up/text | ``                                             | 404 no such element
          POST   | /url                  | {'url':                                        | 400 invalid argument
          POST   | /url                  | []                                             | 400 invalid argument
          POST   | /url                  | {'url': 1}                                     | 400 invalid argument
          POST   | /timeouts             | {'implicit': -1}                               | 400 invalid argument
          POST   | /timeouts             | {'pageLoad': 1.5}                              | 400 invalid argument
          POST   | /element              | {'using': 'id', 'value': 'a'}                  | 400 invalid argument
          POST   | /frame                | {'id': 'name'}                                 | 400 invalid argument
          POST   | /window/rect          | {'width': -1}                                  | 400 invalid argument
          POST   | /execute/sync         | {'script': ''}                                 | 400 invalid argument
          POST   | /execute/async        | {'script': 'location.reload()', 'args': []}    | 500 javascript error
          POST   | /cookie               | {'cookie': {'name': 'a', 'value': 'b; Secure'}} | 500 unable to set cookie
          POST   | /se/file              | {'file': 'bm8gemlw'}                           | 400 invalid argument
          POST   | /actions              | {'actions': [{'id': 'k', 'type': 'key', 'actions': [{'type': 'scroll'}]}]} | 400 invalid argument
          """)
  void badCommandGetsTheStandardsError(String method, String path, String body, String expected) {
    assertThat(error(handle(method, session + path, body))).isEqualTo(expected);
    assertThat(command("GET", "/url", "").getAsString()).isEqualTo("https://shop.test/");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'capabilities': {'firstMatch': []}}",
        "{'capabilities': {'alwaysMatch': {'colour': 'red'}}}",
        "{'capabilities': {'firstMatch': [{}, {'pageLoadStrategy': 'soon'}]}}",
        "{'capabilities': {'alwaysMatch': {'browserName': 'a'}, 'firstMatch': [{'browserName': 'a'}]}}"
      })
  void badCapabilitiesAreRefused(String body) {
    assertThat(error(handle("POST", "/session", body))).isEqualTo("400 invalid argument");
  }

  @Test
  void deeplyNestedBodyIsRefused() {
    String body = "{'script': '', 'args': " + "[".repeat(100_000) + "]".repeat(100_000) + "}";

    assertThat(error(handle("POST", session + "/execute/sync", body)))
        .isEqualTo("400 invalid argument");
  }

  @Test
  void scriptTimeoutMayBeNull() {
    command("POST", "/timeouts", "{'script': null, 'implicit': 9007199254740991}");

    assertThat(command("GET", "/timeouts", "").toString())
        .isEqualTo("{\"implicit\":9007199254740991,\"pageLoad\":300000,\"script\":null}");
    assertThat(
            command(
                    "POST",
                    "/execute/async",
                    "{'script': 'setTimeout(arguments[0], 1e6, 1)', 'args': []}")
                .toString())
        .isEqualTo("1");
  }

  @Test
  void windowsAndFramesCrossAsReferences() {
    JsonElement both =
        command("POST", "/execute/sync", "{'script': 'return [window, frames[0]]', 'args': []}");

    assertThat(both.toString()).contains(command("GET", "/window", "").toString(), "frame-075b");
    assertThat(
            command(
                    "POST",
                    "/execute/sync",
                    "{'script': 'return arguments[0] === arguments[1].parent', 'args': "
                        + both
                        + "}")
                .getAsBoolean())
        .isTrue();
  }

  @Test
  void displayedIsAnsweredWithoutAnAtom() {
    assertThat(command("GET", element("p") + "/displayed", "").getAsBoolean()).isTrue();
    assertThat(command("GET", element("i") + "/displayed", "").getAsBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2030-12-31T00:05", "12312030\\t1205AM", "12/31/2030 12:05 am"})
  void pickerTakesItsValueOrAnAmericanOne(String text) {
    command("POST", element("input") + "/value", "{'text': '" + text + "'}");

    assertThat(command("GET", element("input") + "/property/value", "").getAsString())
        .isEqualTo("2030-12-31T00:05");
  }

  @Test
  void closingTheLastWindowEndsTheSession() {
    assertThat(command("DELETE", "/window", "").getAsJsonArray()).isEmpty();

    assertThat(error(handle("GET", session + "/title", ""))).isEqualTo("404 invalid session id");
  }

  private JsonElement run(String script) {
    return command("POST", "/execute/sync", "{'script': '" + script + "', 'args': []}");
  }

  @Test
  void listsThePopupOfAPopupAfterItsOpenerHasClosed() {
    run("window.popup = open(`/a`); popup.open(`/b`)");
    assertThat(command("GET", "/window/handles", "").getAsJsonArray()).hasSize(3);
    run("popup.close()");
    assertThat(command("GET", "/window/handles", "").getAsJsonArray()).hasSize(2);
  }

  @Test
  void aValueThatComesTwiceInAResultIsNoCircle() {
    assertThat(run("const a = [1]; return [a, a, new Date(0), NaN, {u: undefined}]").toString())
        .isEqualTo("[[1],[1],\"1970-01-01T00:00:00.000Z\",null,{\"u\":null}]");
  }
}
