package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_COOKIE_DOMAIN;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_COOKIE;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.UNABLE_TO_SET_COOKIE;
import static dev.pollard.webdriver.internal.session.Session.Kind.READS;
import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;

import dev.pollard.html.net.Cookie;
import dev.pollard.html.net.CookieJar;
import dev.pollard.html.url.URL;
import dev.pollard.webdriver.internal.protocol.Parameters;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The commands for the page's <a href="https://w3c.github.io/webdriver/#cookies">cookies</a>. */
final class Cookies {
  /** A browser keeps no cookie for longer. */
  private static final Duration LONGEST_LIFE = Duration.ofDays(400);

  private Cookies() {}

  static void addTo(Routes routes) {
    routes.answer("GET cookie", READS, call -> all(call).map(Cookies::toJson).toList());
    routes.answer("GET cookie/*", READS, Cookies::get);
    routes.perform("POST cookie", READS, Cookies::add);
    routes.perform("DELETE cookie", READS, call -> delete(call, all(call)));
    routes.perform("DELETE cookie/*", READS, call -> delete(call, named(call)));
  }

  private static CookieJar jar(Call call) {
    return call.window().getProfile().getCookies();
  }

  private static Stream<Cookie> all(Call call) {
    Instant now = call.window().now();
    return jar(call).getCookies(call.document().getURL()).stream()
        .filter(cookie -> cookie.getExpires() == null || cookie.getExpires().isAfter(now));
  }

  private static Stream<Cookie> named(Call call) {
    return all(call).filter(cookie -> cookie.getName().equals(call.name()));
  }

  private static Object get(Call call) {
    return toJson(
        named(call)
            .findFirst()
            .orElseThrow(() -> NO_SUCH_COOKIE.because("the page has no \"" + call.name() + '"')));
  }

  private static Map<String, Object> toJson(Cookie cookie) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", cookie.getName());
    json.put("value", cookie.getValue());
    json.put("domain", cookie.getDomain());
    json.put("path", cookie.getPath());
    json.put("secure", cookie.getSecure());
    json.put("httpOnly", cookie.getHttpOnly());
    json.put("sameSite", cookie.getSameSite().isEmpty() ? "Lax" : cookie.getSameSite());
    if (cookie.getExpires() != null) {
      json.put("expiry", cookie.getExpires().getEpochSecond());
    }
    return json;
  }

  private static void add(Call call) {
    Parameters cookie = call.body().object("cookie");
    URL page = new URL(call.document().getURL());
    List<String> parts = new ArrayList<>();
    parts.add(cookie.string("name") + "=" + cookie.string("value"));
    parts.add("Path=" + cookie.string("path", "/"));
    parts.addAll(domainAttribute(cookie.string("domain", ""), page));
    Stream.of("secure", "httpOnly").filter(cookie::flag).forEach(parts::add);
    if (cookie.has("sameSite")) {
      parts.add("SameSite=" + cookie.choice("sameSite", "Lax", "Strict", "None"));
    }
    if (cookie.has("expiry")) {
      long latest = call.window().now().plus(LONGEST_LIFE).getEpochSecond();
      Instant end = Instant.ofEpochSecond(Math.min(cookie.count("expiry"), latest));
      parts.add("Expires=" + RFC_1123_DATE_TIME.format(end.atOffset(ZoneOffset.UTC)));
    }
    if (cookie.string("name").contains("=") || parts.stream().anyMatch(p -> p.contains(";"))) {
      throw UNABLE_TO_SET_COOKIE.because("a cookie can hold no \";\", and its name no \"=\"");
    }
    try {
      jar(call).set(page.getHref(), String.join("; ", parts));
    } catch (IllegalArgumentException e) {
      throw UNABLE_TO_SET_COOKIE.because(String.valueOf(e.getMessage()));
    }
  }

  private static List<String> domainAttribute(String domain, URL page) {
    String host = page.getHostname();
    String bare = domain.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    if (!page.getProtocol().matches("https?:")) {
      throw INVALID_COOKIE_DOMAIN.because("the page at " + page + " can have no cookies");
    } else if (!bare.isEmpty() && !("." + host).endsWith("." + bare)) {
      throw INVALID_COOKIE_DOMAIN.because(host + " cannot set a cookie for " + domain);
    }
    return bare.isEmpty() || domain.equalsIgnoreCase(host) ? List.of() : List.of("Domain=" + bare);
  }

  private static void delete(Call call, Stream<Cookie> cookies) {
    for (Cookie cookie : cookies.toList()) {
      jar(call)
          .set(
              call.document().getURL(),
              cookie
                  + "; Max-Age=0; Path="
                  + cookie.getPath()
                  + (cookie.getDomain().startsWith(".") ? "; Domain=" + cookie.getDomain() : "")
                  + (cookie.getSecure() ? "; Secure" : ""));
    }
  }
}
