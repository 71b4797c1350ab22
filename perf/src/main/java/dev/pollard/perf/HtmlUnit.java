package dev.pollard.perf;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;

/** Sets up the peer. */
final class HtmlUnit {
  private HtmlUnit() {}

  static WebClient client() {
    WebClient client = new WebClient();
    client.getOptions().setCssEnabled(false);
    return client;
  }

  static HtmlPage load(WebClient client, String markup) {
    try {
      return client.loadHtmlCodeIntoCurrentWindow(markup);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
