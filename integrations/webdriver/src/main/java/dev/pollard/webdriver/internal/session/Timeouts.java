package dev.pollard.webdriver.internal.session;

import dev.pollard.webdriver.internal.protocol.Parameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A session's <a href="https://w3c.github.io/webdriver/#timeouts">timeouts</a>, in milliseconds on
 * the window's clock.
 *
 * @param script null if scripts may take any time
 */
public record Timeouts(long implicit, long pageLoad, @Nullable Long script) {
  static final Timeouts DEFAULT = new Timeouts(0, 300_000, 30_000L);

  /** These timeouts, with those that the client has named changed. */
  public Timeouts with(Parameters changes) {
    List<String> names = changes.names();
    Long newScript = script;
    if (names.contains("script")) {
      newScript = changes.has("script") ? Long.valueOf(changes.count("script")) : null;
    }
    return new Timeouts(
        names.contains("implicit") ? changes.count("implicit") : implicit,
        names.contains("pageLoad") ? changes.count("pageLoad") : pageLoad,
        newScript);
  }
}
