package dev.pollard.cli;

import dev.pollard.dom.Document;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One input, loaded. It gets a window only if it needs one: for scripts, or for the network. */
final class Page implements AutoCloseable {
  private final @Nullable Document parsed;
  private final @Nullable Browser browser;

  private Page(@Nullable Document parsed, @Nullable Browser browser) {
    this.parsed = parsed;
    this.browser = browser;
  }

  static Page open(String name, Arguments arguments, Streams streams, boolean evaluates) {
    Source source = new Source(name, arguments, streams.in());
    try {
      boolean live =
          evaluates
              || source.isUrl()
              || arguments.has(Flag.BOXES)
              || arguments.has(Flag.SCRIPTS)
              || arguments.has(Flag.WAIT_FOR);
      if (live) {
        return new Page(null, new Browser(source, arguments, streams));
      }
      try (Content content = source.content()) {
        return new Page(content.parse(), null);
      }
    } catch (IOException | DOMException e) {
      throw new Failure(source.toString(), e);
    }
  }

  Document document() {
    return parsed != null ? parsed : browser().window().getDocument();
  }

  Browser browser() {
    return Objects.requireNonNull(browser);
  }

  @Nullable Object evaluate(String code) {
    return browser().evaluate(code);
  }

  @Override
  public void close() {
    if (browser != null) {
      browser.close();
    }
  }
}
