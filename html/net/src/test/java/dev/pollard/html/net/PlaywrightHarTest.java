package dev.pollard.html.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Playwright 1.66 wrote these files, from one visit to a site in windows-1252. */
class PlaywrightHarTest {
  private static final String SITE = "http://127.0.0.1:8391/";

  @TempDir Path folder;

  private static Path file(String name) {
    return Path.of(
        System.getProperty("pollard.root"),
        "html/net/src/test/resources/dev/pollard/html/net/playwright",
        name);
  }

  private static ResourceRequest post(String body) {
    return ResourceRequest.builder(SITE + "go").method("POST").body(body).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"embed.har", "attach/site.har", "site.zip"})
  void bodiesKeepTheirCharactersWhereverTheyAreSaved(String name) throws IOException {
    ResourceLoader har = ResourceLoader.har(file(name));
    ResourceResponse script = har.load(ResourceRequest.get(SITE + "a.js"));

    assertThat(har.load(ResourceRequest.get(SITE)).getText()).contains("<title>Café</title>");
    assertThat(script.getText()).isEqualTo("var word=\"crème\"");
    assertThat(script.getHeaders().get("Content-Type")).isEqualTo("text/javascript;charset=UTF-8");
    assertThat(har.load(ResourceRequest.get(SITE + "data")).getText())
        .isEqualTo("{\"town\":\"Köln\"}");
    assertThat(har.load(post("n=1")).getStatus()).isEqualTo(303);
    assertThatThrownBy(() -> har.load(post("n=2"))).isInstanceOf(MissingFixtureException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"omit.har", "omit-minimal.har"})
  void omittedBodyIsNoFixture(String name) throws IOException {
    ResourceLoader har = ResourceLoader.har(file(name));

    assertThatThrownBy(() -> har.load(ResourceRequest.get(SITE)))
        .isInstanceOf(MissingFixtureException.class);
    assertThat(har.load(post("n=1")).getStatus()).isEqualTo(303);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'size':900,'text':'the start'",
        "'size':9,'text':'AAAA','encoding':'base64'",
        "'size':-1",
        "'_file':'gone.txt'",
        "'_file':'../outside.txt'"
      })
  void bodyThatIsTruncatedMissingOrOutsideTheFolderIsNoFixture(String content) throws IOException {
    Files.writeString(folder.resolve("outside.txt"), "private");
    String entry =
        "{'request':{'method':'GET','url':'"
            + SITE
            + "'},'response':{'status':200,'content':{"
            + content
            + "}}}";
    Path file = Files.createDirectory(folder.resolve("har")).resolve("a.har");
    ResourceLoader har =
        ResourceLoader.har(
            Files.writeString(file, ("{'log':{'entries':[" + entry + "]}}").replace('\'', '"')));

    assertThatThrownBy(() -> har.load(ResourceRequest.get(SITE)))
        .isInstanceOf(MissingFixtureException.class);
  }
}
