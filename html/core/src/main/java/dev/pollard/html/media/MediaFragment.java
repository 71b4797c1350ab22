package dev.pollard.html.media;

import dev.pollard.html.internal.url.PercentEncoding;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start time in a <a href="https://www.w3.org/TR/media-frags/#naming-time">media fragment</a>.
 */
final class MediaFragment {
  private static final Pattern TIME =
      Pattern.compile("t=(?:npt:)?(?:(?:(\\d+):)?([0-5]\\d):)?(\\d+(?:\\.\\d*)?)(?:,.*)?");

  private MediaFragment() {}

  /** In seconds, or 0 if the URL names none. */
  static double startOf(String url) {
    String[] parts = url.split("#", 2);
    double start = 0;
    for (String pair : parts.length == 2 ? parts[1].split("&", -1) : new String[0]) {
      Matcher time = TIME.matcher(PercentEncoding.decodeToString(pair));
      if (time.matches()) {
        start = 3600 * number(time.group(1)) + 60 * number(time.group(2)) + number(time.group(3));
      }
    }
    return start;
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits);
  }
}
