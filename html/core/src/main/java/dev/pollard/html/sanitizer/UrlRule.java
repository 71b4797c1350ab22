package dev.pollard.html.sanitizer;

import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which URLs one attribute may hold.
 *
 * @param base what relative URLs are resolved against, if they are
 */
record UrlRule(Set<String> schemes, boolean relative, @Nullable UrlRecord base) {
  /** The attributes whose values a browser follows or loads. */
  static final Set<String> ATTRIBUTES =
      Set.copyOf(
          Ascii.split(
              "action background cite codebase data dynsrc formaction href imagesrcset longdesc"
                  + " lowsrc manifest ping poster src srcset xlink:href"));

  /** In a list of images, each URL is followed by perhaps a size, and then a comma. */
  private static final Pattern CANDIDATE =
      Pattern.compile("\\G([ \t\n\f\r,]*+)([^ \t\n\f\r]*[^ \t\n\f\r,])(?:,+|[^,]*)");

  private static final Pattern WORD = Pattern.compile("\\G([ \t\n\f\r]*+)([^ \t\n\f\r]+)");

  /** The scheme in lower case as a browser reads it, or null if the URL is relative. */
  static @Nullable String schemeOf(String url) {
    StringBuilder scheme = new StringBuilder();
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c == ':') {
        return scheme.isEmpty() ? null : scheme.toString();
      }
      if (scheme.isEmpty() ? Ascii.isAlpha(c) : Ascii.isAlphanumeric(c) || "+-.".indexOf(c) >= 0) {
        scheme.append(Ascii.toLower(c));
      } else if (scheme.isEmpty() ? c > ' ' : c != '\t' && c != '\n' && c != '\r') {
        return null;
      }
    }
    return null;
  }

  /** The value to write, or null if it holds a URL that is not allowed. */
  @Nullable String check(String attribute, String value) {
    if (attribute.endsWith("srcset")) {
      return checkEach(CANDIDATE.matcher(value), value);
    }
    return attribute.equals("ping") ? checkEach(WORD.matcher(value), value) : checkOne(value);
  }

  private @Nullable String checkEach(Matcher urls, String value) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    while (urls.find()) {
      String url = checkOne(urls.group(2));
      // A browser would find other URLs than these if a parenthesis in a size hid a comma, or if
      // resolving left a comma at the end of a URL.
      if (url == null
          || url.endsWith(",")
          || value.substring(urls.end(2), urls.end()).contains("(")) {
        return null;
      }
      out.append(value, copied, urls.start(2)).append(url);
      copied = urls.end(2);
    }
    return out.append(value, copied, value.length()).toString();
  }

  private @Nullable String checkOne(String url) {
    String scheme = schemeOf(url);
    if (scheme != null) {
      return schemes.contains(scheme) ? url : null;
    }
    if (base == null) {
      return relative ? url : null;
    }
    UrlRecord resolved = UrlRecord.parse(url, base);
    return resolved != null && schemes.contains(resolved.scheme()) ? resolved.href() : null;
  }
}
