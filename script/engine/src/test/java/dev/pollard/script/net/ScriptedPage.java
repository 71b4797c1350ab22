package dev.pollard.script.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;

/** Runs script in a page at {@code https://a.test/dir/page} that loads through a given loader. */
final class ScriptedPage {
  static final String ADDRESS = "https://a.test/dir/page";

  private ScriptedPage() {}

  /** What the body of an async function returns, as a string. */
  static String run(ResourceLoader loader, String body) {
    WindowOptions options = WindowOptions.builder().scripts(true).loader(loader).build();
    try (Window window = Window.fromHtml("<!doctype html><body>", ADDRESS, options)) {
      Object result =
          window.await(window.evaluate("(async () => {" + body + "\n})().then(String)"));
      assertThat(window.getErrors()).isEmpty();
      return (String) result;
    }
  }

  static String run(String body) {
    return run(ResourceLoader.offline(), body);
  }

  /** Answers with the request's own body and type. */
  static ResourceResponse echo(ResourceRequest request) {
    String type = request.getHeaders().get("Content-Type");
    return ResourceResponse.of(type == null ? "" : type, request.getBody());
  }
}
