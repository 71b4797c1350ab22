package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The <a href="https://html.spec.whatwg.org/#concept-window-open-features-tokenize">features</a> of
 * {@code window.open}.
 */
final class WindowFeatures {
  private static final Pattern FEATURE = Pattern.compile("([^\\s=,]+)(?:\\s*=[\\s=]*([^\\s=,]*))?");

  private final Map<String, String> values = new HashMap<>();

  WindowFeatures(String text) {
    for (Matcher feature = FEATURE.matcher(Ascii.toLower(text)); feature.find(); ) {
      String name = feature.group(1).replaceFirst("^inner(?=width$|height$)", "");
      values.put(name, Objects.requireNonNullElse(feature.group(2), ""));
    }
  }

  boolean isSet(String name) {
    String value = values.get(name);
    return value != null && (Set.of("", "yes", "true").contains(value) || number(name) != 0);
  }

  /** The feature's number, or 0. */
  int number(String name) {
    return Numbers.parseInteger(values.get(name)).orElse(0);
  }

  /**
   * Whether they <a href="https://html.spec.whatwg.org/#popup-window-is-requested">ask for a
   * popup</a> and not a tab.
   */
  boolean asksForPopup() {
    if (values.containsKey("popup")) {
      return isSet("popup");
    }
    boolean hasAllBars =
        (isSet("location") || isSet("toolbar"))
            && Stream.of("menubar", "scrollbars", "status").allMatch(this::isSet)
            && (isSet("resizable") || !values.containsKey("resizable"));
    return !values.isEmpty() && !hasAllBars;
  }
}
