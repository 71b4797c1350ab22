package dev.pollard.html.internal.vtt;

/** <a href="https://w3c.github.io/webvtt/#collect-a-webvtt-timestamp">WebVTT timestamps</a>. */
public final class Timestamps {
  /** A regular expression for a timestamp. It has no capturing group. */
  public static final String SYNTAX = "(?:\\d++:)?[0-5]\\d:[0-5]\\d\\.\\d{3}(?!\\d)";

  private Timestamps() {}

  /** The seconds of a text that matches {@link #SYNTAX}. */
  public static double parse(String timestamp) {
    int point = timestamp.indexOf('.');
    double seconds = 0;
    for (String part : timestamp.substring(0, point).split(":", -1)) {
      seconds = seconds * 60 + Double.parseDouble(part);
    }
    // Divided last, so that the result is the double nearest to what was written.
    return (seconds * 1000 + Integer.parseInt(timestamp.substring(point + 1))) / 1000;
  }

  /** A timestamp with its hours, whether or not it had them. */
  static String withHours(String timestamp) {
    int hoursEnd = timestamp.length() - ":mm:ss.ttt".length();
    if (hoursEnd < 0) {
      return "00:" + timestamp;
    }
    String padded = "0" + timestamp;
    int start = 0;
    while (start < hoursEnd - 1 && padded.charAt(start) == '0') {
      start++;
    }
    return padded.substring(start);
  }
}
