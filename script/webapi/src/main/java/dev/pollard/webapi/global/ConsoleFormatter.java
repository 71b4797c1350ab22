package dev.pollard.webapi.global;

import dev.pollard.html.internal.engine.Realm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The console's <a href="https://console.spec.whatwg.org/#formatter">formatter</a>. */
final class ConsoleFormatter {
  private static final Pattern SPECIFIER = Pattern.compile("%[sdifoOc%]");
  private static final Pattern INTEGER = Pattern.compile("\\s*([+-]?\\d+)");
  private static final Pattern FLOAT =
      Pattern.compile("\\s*([+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?)");

  private ConsoleFormatter() {}

  static String format(Realm realm, @Nullable Object... data) {
    List<String> words = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>();
    for (Object item : data) {
      rest.add(item instanceof String text ? text : realm.describe(item));
    }
    if (data.length > 1 && data[0] instanceof String) {
      words.add(
          SPECIFIER
              .matcher(rest.remove())
              .replaceAll(found -> Matcher.quoteReplacement(fill(found.group(), rest, realm))));
    }
    words.addAll(rest);
    return String.join(" ", words);
  }

  private static String fill(String specifier, Deque<String> rest, Realm realm) {
    if (specifier.equals("%%")) {
      return "%";
    }
    String text = rest.poll();
    if (text == null) {
      return specifier;
    }
    return switch (specifier) {
      case "%c" -> "";
      case "%d", "%i" -> realm.describe(leadingNumber(INTEGER, text));
      case "%f" -> realm.describe(leadingNumber(FLOAT, text));
      default -> text;
    };
  }

  private static double leadingNumber(Pattern number, String text) {
    Matcher matcher = number.matcher(text);
    return matcher.lookingAt() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
  }
}
