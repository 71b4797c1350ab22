package dev.pollard.html.internal.url;

import dev.pollard.webidl.internal.Ascii;

/** A URL's path while it is parsed: resolves dot segments, and keeps Windows drive letters. */
final class UrlPath {
  private final StringBuilder out = new StringBuilder();
  private final boolean special;
  private final boolean file;

  UrlPath(String scheme) {
    special = Schemes.isSpecial(scheme);
    file = scheme.equals("file");
  }

  static boolean isDriveLetter(String text) {
    return text.length() == 2
        && Ascii.isAlpha(text.charAt(0))
        && (text.charAt(1) == ':' || text.charAt(1) == '|');
  }

  boolean isSlash(char c) {
    return c == '/' || (c == '\\' && special);
  }

  void set(String serialized) {
    out.append(serialized);
  }

  /** A last space is encoded, so that it survives removing the query or fragment after it. */
  void setOpaque(String text, boolean moreFollows) {
    out.append(PercentEncodeSet.C0_CONTROL.encode(text));
    if (moreFollows && text.endsWith(" ")) {
      out.replace(out.length() - 1, out.length(), "%20");
    }
  }

  /** Adds what follows a host: nothing, or segments that may start with a slash. */
  void appendFromRoot(String text) {
    if (special || !text.isEmpty()) {
      appendSegments(!text.isEmpty() && isSlash(text.charAt(0)) ? text.substring(1) : text);
    }
  }

  /** Adds segments that followed a slash, and so keep only the base's drive. */
  void resolveFromRoot(String basePath, String text) {
    if (!startsWithDrive(text)
        && basePath.startsWith(":", 2)
        && startsWithDrive(basePath.substring(1))) {
      out.append(basePath, 0, 3);
    }
    appendSegments(text);
  }

  /** Adds segments in place of the base's last one. */
  void resolveBeside(String basePath, String text) {
    if (!startsWithDrive(text)) {
      set(basePath);
      shorten();
    }
    appendSegments(text);
  }

  private boolean startsWithDrive(String text) {
    return file
        && text.length() >= 2
        && isDriveLetter(text.substring(0, 2))
        && (text.length() == 2 || isSlash(text.charAt(2)));
  }

  private void appendSegments(String text) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || isSlash(text.charAt(i))) {
        appendSegment(text.substring(start, i), i == text.length());
        start = i + 1;
      }
    }
  }

  private void appendSegment(String segment, boolean last) {
    String dots = segment.length() <= 6 ? Ascii.toLower(segment).replace("%2e", ".") : segment;
    if (dots.equals("..")) {
      shorten();
    }
    if (dots.equals("..") || dots.equals(".")) {
      out.append(last ? "/" : "");
    } else if (file && out.isEmpty() && isDriveLetter(segment)) {
      out.append('/').append(segment.charAt(0)).append(':');
    } else {
      out.append('/').append(PercentEncodeSet.PATH.encode(segment));
    }
  }

  private void shorten() {
    boolean onlyDrive = file && out.length() == 3 && isDriveLetter(out.substring(1));
    if (!onlyDrive) {
      out.setLength(Math.max(0, out.lastIndexOf("/")));
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
