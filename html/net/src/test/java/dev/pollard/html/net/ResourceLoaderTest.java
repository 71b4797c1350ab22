package dev.pollard.html.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourceLoaderTest {
  @TempDir Path folder;

  private static ResourceResponse get(ResourceLoader loader, String url) throws IOException {
    return loader.load(ResourceRequest.get(url));
  }

  private ResourceLoader site() throws IOException {
    Files.createDirectories(folder.resolve("site/docs"));
    Files.writeString(folder.resolve("site/docs/index.html"), "<p>Docs");
    Files.writeString(folder.resolve("private.txt"), "private");
    return ResourceLoader.folder("https://a.test/app", folder.resolve("site"));
  }

  @Test
  void folderServesItsIndexAfterAddingTheSlash() throws IOException {
    ResourceLoader site = site();

    assertThat(get(site, "https://a.test/app/docs?v=1").getHeaders().get("Location"))
        .isEqualTo("https://a.test/app/docs/?v=1");
    ResourceResponse index = get(site, "https://a.test/app/docs/?v=1");
    assertThat(index.getText()).isEqualTo("<p>Docs");
    assertThat(index.getHeaders()).hasToString("Content-Type: text/html");
  }

  @ParameterizedTest
  @ValueSource(strings = {"app/none", "app/..%2Fprivate.txt", "app/link", "application/docs/"})
  void folderServesNothingOutsideItself(String path) throws IOException {
    ResourceLoader site = site();
    Files.createSymbolicLink(folder.resolve("site/link"), folder.resolve("private.txt"));

    assertThatThrownBy(() -> get(site, "https://a.test/" + path))
        .isInstanceOf(MissingFixtureException.class)
        .hasMessageStartingWith("GET https://a.test/" + path + ": no fixture");
  }

  @Test
  void copyOfRequestTakesAnotherUrlAndKeepsTheRest() {
    ResourceRequest post =
        ResourceRequest.builder("https://a.test/").method("POST").body("é").build();

    ResourceRequest copy = post.toBuilder().url("https://me@b.test/x#top").build();

    assertThat(copy).hasToString("POST https://b.test/x");
    assertThat(copy.getBody()).containsExactly(0xC3, 0xA9);
  }

  @Test
  void fixtureWithTheExactQueryWins() throws IOException {
    ResourceLoader api =
        Fixtures.builder("https://a.test/").json("list", "any").json("list?page=2", "two").build();

    assertThat(get(api, "https://a.test/list?page=2#top").getText()).isEqualTo("two");
    assertThat(get(api, "https://a.test/list?page=3").getText()).isEqualTo("any");
  }

  @Test
  void onlyMissingFixturesFallThrough() throws IOException {
    ResourceLoader spare = request -> ResourceResponse.text("spare");
    ResourceLoader denying = ResourceLoader.offline().allowing(request -> false);

    assertThat(get(ResourceLoader.offline().orElse(spare), "https://a.test/").getText())
        .isEqualTo("spare");
    assertThatThrownBy(() -> get(denying.orElse(spare), "https://a.test/"))
        .hasMessage("GET https://a.test/: denied by the loader's policy");
  }

  @Test
  void logKeepsAnswersAndFailuresInOrder() throws IOException {
    RequestLog log = new RequestLog(Fixtures.builder("https://a.test/").html("/", "").build());
    get(log, "https://a.test/");
    assertThatThrownBy(() -> get(log, "https://b.test/"))
        .hasMessage("GET https://b.test/: no fixture");

    assertThat(log.getLines())
        .containsExactly("GET https://a.test/ -> 200", "GET https://b.test/ -> failed");
    assertThat(log.getFailures().get(0).getFailure()).isInstanceOf(MissingFixtureException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\nX: 1", "a\nb", "a\0", "a\u010A"})
  void textNeverBreaksOutOfHeader(String text) {
    ResourceRequest.Builder request = ResourceRequest.builder("https://a.test/");

    assertThatThrownBy(() -> request.header("X", text))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> request.header(text, "1"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> request.method(text)).isInstanceOf(IllegalArgumentException.class);
  }
}
