package dev.pollard.html.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarTest {
  private static final ResourceRequest LOG_IN =
      ResourceRequest.builder("https://a.test/login")
          .method("POST")
          .header("Cookie", "visitor=hunter1")
          .header("X-Api-Key", "hunter2")
          .body("pw=hunter3".getBytes(UTF_8))
          .build();

  private static final ResourceLoader SITE =
      request -> ResourceResponse.html("Café").withHeader("Set-Cookie", "session=hunter4");

  @TempDir Path folder;

  private ResourceLoader replay(String entries) throws IOException {
    String har = "\uFEFF{'log':{'entries':[" + entries + "]}}";
    return ResourceLoader.har(Files.writeString(folder.resolve("a.har"), har.replace('\'', '"')));
  }

  private static String entry(String path, String response) {
    return "{'request':{'method':'GET','url':'https://a.test"
        + path
        + "'},'response':{"
        + response
        + "}}";
  }

  private static ResourceResponse get(ResourceLoader loader, String path) throws IOException {
    return loader.load(ResourceRequest.get("https://a.test" + path));
  }

  private Path recording(HarRecorder recorder) throws IOException {
    recorder.load(LOG_IN);
    recorder.writeTo(folder.resolve("out.har"));
    return folder.resolve("out.har");
  }

  @Test
  void recordingLeavesOutCredentialsAndStillReplays() throws IOException {
    Path har = recording(new HarRecorder(SITE));

    assertThat(Files.readString(har)).contains("Café").doesNotContain("hunter");
    assertThat(ResourceLoader.har(har).load(LOG_IN).getText()).isEqualTo("Café");
  }

  @Test
  void recordedBodyMustMatch() throws IOException {
    ResourceLoader replay = ResourceLoader.har(recording(HarRecorder.withCredentials(SITE)));

    assertThat(replay.load(LOG_IN).getHeaders().get("Set-Cookie")).isEqualTo("session=hunter4");
    assertThatThrownBy(() -> replay.load(LOG_IN.toBuilder().body(new byte[] {'x'}).build()))
        .isInstanceOf(MissingFixtureException.class)
        .hasMessageContaining("POST https://a.test/login", "another body");
  }

  @Test
  void anyBytesSurviveRecording() throws IOException {
    byte[] body = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 0, (byte) 0xFF};
    Path har = recording(new HarRecorder(request -> ResourceResponse.of("text/html", body)));

    assertThat(ResourceLoader.har(har).load(LOG_IN).getBody()).isEqualTo(body);
  }

  @Test
  void entriesAnswerInTurnAndTheLastRepeats() throws IOException {
    ResourceLoader har =
        replay(
            String.join(
                ",",
                entry("/", "'status':0"),
                entry("/", "'status':202"),
                entry("/", "'status':200")));

    assertThat(List.of(get(har, "/"), get(har, "/"), get(har, "/")))
        .extracting(ResourceResponse::getStatus)
        .containsExactly(202, 200, 200);
  }

  @Test
  void readsWhatBrowsersWrite() throws IOException {
    ResourceLoader har =
        replay(
            entry(
                "/",
                """
                'status':304,
                'headers':[{'name':':status','value':'304'},{'name':'set-cookie','value':'a=1\\nb=2'}],
                'content':{'mimeType':'text/html','text':'<meta charset=latin1>é'}
                """));

    ResourceResponse response = get(har, "/");
    assertThat(response.getStatus()).isEqualTo(200);
    assertThat(response.getHeaders())
        .hasToString("set-cookie: a=1\nset-cookie: b=2\nContent-Type: text/html");
    assertThat(response.getBody()).endsWith((byte) '>', (byte) 0xE9);
  }

  @Test
  void unsavedBodyIsNoFixture() throws IOException {
    ResourceLoader har = replay(entry("/", "'status':200,'content':{'size':12}"));

    assertThatThrownBy(() -> get(har, "/")).hasMessageEndingWith("no saved response");
  }

  @Test
  void requestThatWasStillOpenSpoilsNoOtherEntry() throws IOException {
    ResourceLoader har = replay(entry("/open", "") + "," + entry("/", "'status':200"));

    assertThat(get(har, "/").getStatus()).isEqualTo(200);
    assertThatThrownBy(() -> get(har, "/open")).isInstanceOf(MissingFixtureException.class);
  }

  @Test
  void preflightThatTheBrowserHadCachedPassesOnlyForAnAnsweredRequest() throws IOException {
    ResourceLoader har = replay(entry("/", "'status':200") + "," + entry("/blocked", "'status':0"));

    assertThat(har.load(preflight("GET", "/")).getHeaders())
        .hasToString(
            """
            Access-Control-Allow-Credentials: true
            Access-Control-Allow-Origin: https://b.test
            Access-Control-Allow-Methods: GET
            Access-Control-Allow-Headers: authorization""");
    assertThatThrownBy(() -> har.load(preflight("PUT", "/")))
        .isInstanceOf(MissingFixtureException.class);
    assertThatThrownBy(() -> har.load(preflight("GET", "/blocked")))
        .isInstanceOf(MissingFixtureException.class);
  }

  private static ResourceRequest preflight(String method, String path) {
    return ResourceRequest.builder("https://a.test" + path)
        .method("OPTIONS")
        .header("Origin", "https://b.test")
        .header("Access-Control-Request-Method", method)
        .header("Access-Control-Request-Headers", "authorization")
        .build();
  }

  @Test
  void damagedFileIsRefusedWithThePlace() {
    assertThatThrownBy(() -> replay(entry("/", "'status':200") + ",{}"))
        .isInstanceOf(IOException.class)
        .hasMessageEndingWith("a.har is no HAR file: entry 2: \"request\" is missing");
    assertThatThrownBy(() -> replay(entry("/", "'status':'OK'")))
        .hasMessageEndingWith("entry 1: \"OK\" is no status");
    assertThatThrownBy(() -> replay("{")).hasMessageContaining("at line 1");
  }
}
