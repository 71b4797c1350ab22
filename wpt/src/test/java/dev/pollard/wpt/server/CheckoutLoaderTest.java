package dev.pollard.wpt.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.net.MissingFixtureException;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckoutLoaderTest {
  @TempDir Path folder;

  @Test
  void headersFilesOverrideTheType() throws IOException {
    write("wpt/a.txt", "text");
    write("wpt/a.txt.headers", "Content-Type: text/html; charset=gbk\nX-File: 1\n");
    write("wpt/__dir__.headers", "X-Folder: 2");

    ResourceResponse response = get("/a.txt");

    assertThat(response.getHeaders().get("Content-Type")).isEqualTo("text/html; charset=gbk");
    assertThat(response.getHeaders().get("X-File")).isEqualTo("1");
    assertThat(response.getHeaders().get("X-Folder")).isEqualTo("2");
  }

  @Test
  void templatesAreFilledInSubFiles() throws IOException {
    write(
        "wpt/a.sub.html",
        "{{domains[www]}}:{{ports[http][1]}} {{hosts[alt][]}} {{GET[q]}} {{location[path]}}");

    assertThat(get("/a.sub.html?q=<é").getText())
        .isEqualTo("www.web-platform.test:8001 not-web-platform.test &lt;é /a.sub.html");
  }

  @Test
  void pipesChangeTheResponse() throws IOException {
    write("wpt/a.txt", "{{host}}");

    ResourceResponse response = get("/a.txt?pipe=sub|slice(4,12)|status(418)|header(X-A,b\\,c)");

    assertThat(response.getText()).isEqualTo("platform");
    assertThat(response.getStatus()).isEqualTo(418);
    assertThat(response.getHeaders().get("X-A")).isEqualTo("b,c");
  }

  @Test
  void testForAnyGlobalCanRunInAWorker() throws IOException {
    write("wpt/a.any.js", "// META: global=worker\n// META: script=helper.js\n");

    assertThat(TestPages.idsOf(new Checkout(folder.resolve("wpt")), "a.any.worker.js"))
        .containsExactly("/a.any.worker.html");
    assertThat(get("/a.any.worker.html").getText()).contains("new Worker(\"/a.any.worker.js\"");
    assertThat(get("/a.any.worker.js").getText())
        .endsWith("importScripts(\"helper.js\");\nimportScripts(\"/a.any.js\");\ndone();\n");
  }

  @Test
  void pythonHandlerIsNotServedAsText() throws IOException {
    write("wpt/echo.py", "def main(request, response): pass");

    assertThat(get("/echo.py").getStatus()).isEqualTo(501);
  }

  @Test
  void nothingOutsideTheCheckoutIsLoaded() throws IOException {
    write("wpt/a.txt", "inside");
    write("outside.txt", "outside");

    assertThat(get("/..%2Foutside.txt").getStatus()).isEqualTo(404);
    assertThatThrownBy(() -> load("http://example.test/a.txt"))
        .isInstanceOf(MissingFixtureException.class);
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private ResourceResponse get(String id) throws IOException {
    return load(TestPages.urlOf(id));
  }

  private ResourceResponse load(String url) throws IOException {
    return new CheckoutLoader(new Checkout(folder.resolve("wpt")), "")
        .load(ResourceRequest.get(url));
  }
}
