package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.engine.Agent;
import dev.pollard.html.internal.engine.AgentSettings;
import dev.pollard.html.internal.engine.ScriptEngine;
import dev.pollard.html.internal.loop.Clock;
import dev.pollard.html.window.WindowOptions;
import java.util.List;
import java.util.Locale;

/** Starts the script engine for a group, and clears up when its pages have filled the heap. */
final class Agents {
  private Agents() {}

  static Agent start(BrowsingGroup group) {
    WindowOptions options = group.options();
    Clock clock = group.loop().clock();
    return ScriptEngine.find()
        .newAgent(
            new AgentSettings(
                options.getScriptLimits(),
                options.getTimeZone(),
                localeOf(options.getLanguages().get(0)),
                () -> epochMillis(clock),
                () -> discardPages(group)));
  }

  /** What {@code Date.now()} gives. */
  static long epochMillis(Clock clock) {
    return (long) Math.floor(clock.toEpochMillis(clock.read()));
  }

  /** A tag such as {@code x-private} names no language, and {@code Intl} needs one. */
  private static Locale localeOf(String tag) {
    Locale locale = Locale.forLanguageTag(tag).stripExtensions();
    return locale.getLanguage().isEmpty() ? Locale.US : locale;
  }

  /** As when a browser's tab crashes: no event is fired, and the window shows a blank page. */
  private static void discardPages(BrowsingGroup group) {
    List<BrowsingContext> windows = List.copyOf(group.topLevel());
    windows.stream().skip(1).forEach(BrowsingContext::destroy);
    if (group.isActive() && !windows.isEmpty()) {
      BrowsingContext main = windows.get(0);
      main.navigation().stop();
      main.page().discard();
      main.page().releaseWindow();
      group.forgetAgent();
      DocumentCreation.showInitialBlank(main, null);
    }
  }
}
