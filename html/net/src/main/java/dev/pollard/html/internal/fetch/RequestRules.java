package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.webidl.internal.Ascii;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Which <a href="https://fetch.spec.whatwg.org/#terminology-headers">methods and headers</a> script
 * may use at all, and which without another origin's leave. Header names are in lower case.
 */
public final class RequestRules {
  private static final Set<String> FORBIDDEN_METHODS = Set.of("CONNECT", "TRACE", "TRACK");
  private static final Set<String> METHOD_OVERRIDES =
      Set.of("x-http-method", "x-http-method-override", "x-method-override");
  private static final Pattern FORBIDDEN_HEADER =
      Pattern.compile(
          "accept-(charset|encoding)|access-control-request-(headers|method)|connection"
              + "|content-length|cookie2?|date|dnt|expect|host|keep-alive|origin|referer"
              + "|set-cookie|te|trailer|transfer-encoding|upgrade|via|(proxy|sec)-.*");
  private static final Set<String> FORM_TYPES =
      Set.of("application/x-www-form-urlencoded", "multipart/form-data", "text/plain");
  private static final Pattern UNSAFE_BYTE =
      Pattern.compile("[\\x00-\\x08\\x0A-\\x1F\"():<>?@\\[\\\\\\]{}\\x7F]");
  private static final Pattern LANGUAGES = Pattern.compile("[0-9A-Za-z *,.;=-]*");
  private static final Pattern RANGE = Pattern.compile("bytes=\\d+-\\d*");
  private static final int LONGEST_SAFE_VALUE = 128;

  private RequestRules() {}

  public static boolean isForbiddenMethod(String method) {
    return FORBIDDEN_METHODS.contains(Ascii.toUpper(method));
  }

  public static boolean isSafeMethod(String method) {
    return HttpSyntax.isReading(method) || method.equals("POST");
  }

  public static boolean isForbiddenHeader(String name, String value) {
    return FORBIDDEN_HEADER.matcher(name).matches()
        || (METHOD_OVERRIDES.contains(name)
            && HttpSyntax.split(value).stream().anyMatch(RequestRules::isForbiddenMethod));
  }

  public static boolean isForbiddenResponseHeader(String name) {
    return name.equals("set-cookie") || name.equals("set-cookie2");
  }

  public static boolean isSafeHeader(String name, String value) {
    return value.length() <= LONGEST_SAFE_VALUE
        && switch (name) {
          case "accept" -> !UNSAFE_BYTE.matcher(value).find();
          case "accept-language", "content-language" -> LANGUAGES.matcher(value).matches();
          case "content-type" -> !UNSAFE_BYTE.matcher(value).find() && isFormType(value);
          case "range" -> RANGE.matcher(value).matches();
          default -> false;
        };
  }

  private static boolean isFormType(String value) {
    MimeType type = MimeType.parse(value);
    return type != null && FORM_TYPES.contains(type.essence());
  }
}
