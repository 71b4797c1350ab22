package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.cookie.CookieAccess;
import dev.pollard.html.internal.cookie.CookieAccess.Relation;
import dev.pollard.html.internal.cookie.Sites;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.webidl.internal.Ascii;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one fetch tells servers about who asks: its origin, referrer, cookies and browser. */
final class Requester {
  private final Network network;
  private final FetchRequest request;
  private final @Nullable FetchClient client;
  private final long now;

  /** Once another origin has redirected elsewhere, the request is no longer the page's own. */
  private boolean originHidden;

  /** {@code Sec-Fetch-Site}: the farthest that any of the request's URLs has been from the page. */
  private String site = "same-origin";

  Requester(Network network, FetchRequest request, @Nullable FetchClient client, long now) {
    this.network = network;
    this.request = request;
    this.client = client;
    this.now = now;
    if (client != null) {
      request.referrer(Objects.requireNonNullElse(request.referrer(), client.url()));
      request.referrerPolicy(request.referrerPolicy().or(client.referrerPolicy()));
    }
  }

  @Nullable FetchClient client() {
    return client;
  }

  boolean isSameOrigin() {
    return client == null || client.origin().equals(target());
  }

  /** The value of the {@code Origin} header. */
  String origin() {
    return client == null || originHidden ? "null" : client.origin().toString();
  }

  /** Notes that the current URL redirects to another origin. */
  void leaveOrigin() {
    originHidden |= !isSameOrigin();
  }

  /** Cuts the referrer down to what the current URL may learn. Later ones never learn more. */
  void chooseReferrer() {
    UrlRecord source = request.referrer();
    request.referrer(source == null ? null : request.referrerPolicy().apply(source, request.url()));
  }

  HeaderList headers(boolean cors, boolean withCookies) {
    HeaderList headers = withDefaults(withCacheMode(request.headers()), accept(), request.mode());
    if (request.mode() == FetchRequest.Mode.NAVIGATE) {
      headers = withDefault(headers, "Upgrade-Insecure-Requests", "1");
    }
    if (!request.lastEventId().isEmpty()) {
      headers = headers.with("Last-Event-ID", HttpSyntax.toByteString(request.lastEventId()));
    }
    if (cors) {
      headers = headers.with("Origin", origin());
    } else if (client != null && !HttpSyntax.isReading(request.method())) {
      boolean withheld =
          request.mode() != FetchRequest.Mode.CORS
              && request.referrerPolicy().withholdsOrigin(client.url(), request.url());
      headers = headers.with("Origin", withheld ? "null" : origin());
    }
    return withCookies ? addCookies(headers) : headers;
  }

  HeaderList headersForPreflight() {
    return withDefaults(HeaderList.EMPTY, "*/*", FetchRequest.Mode.CORS).plus("Origin", origin());
  }

  HeaderList headersForSocket() {
    HeaderList headers = withIdentity(request.headers()).plus("Origin", origin());
    return addCookies(headers.plus("Pragma", "no-cache").plus("Cache-Control", "no-cache"));
  }

  /** Only the embedder can give a request cookies of its own, and they come first. */
  private HeaderList addCookies(HeaderList headers) {
    String cookies = network.cookies().header(cookieAccess());
    String own = headers.get("Cookie");
    return cookies.isEmpty()
        ? headers
        : headers.with("Cookie", own == null ? cookies : own + "; " + cookies);
  }

  private HeaderList withCacheMode(HeaderList headers) {
    return switch (request.cache()) {
      case "no-cache" -> withDefault(headers, "Cache-Control", "max-age=0");
      case "no-store", "reload" ->
          withDefault(withDefault(headers, "Pragma", "no-cache"), "Cache-Control", "no-cache");
      default -> headers;
    };
  }

  void storeCookies(HeaderList response) {
    for (String header : response.getAll("Set-Cookie")) {
      network.cookies().store(header, cookieAccess(), response.get("Date"));
    }
  }

  private HeaderList withDefaults(HeaderList own, String accept, FetchRequest.Mode mode) {
    HeaderList headers = withMetadata(withDefault(withIdentity(own), "Accept", accept), mode);
    UrlRecord referrer = request.referrer();
    return referrer == null ? headers : headers.with("Referer", referrer.href());
  }

  private HeaderList withIdentity(HeaderList own) {
    HeaderList headers = own;
    for (Map.Entry<String, String> header : network.identity()) {
      headers = withDefault(headers, header.getKey(), header.getValue());
    }
    return headers;
  }

  /** Adds the <a href="https://w3c.github.io/webappsec-fetch-metadata/">fetch metadata</a>. */
  private HeaderList withMetadata(HeaderList own, FetchRequest.Mode mode) {
    if (client == null) {
      site = "none";
    } else if (!Sites.areSame(client.origin(), target())) {
      site = "cross-site";
    } else if (!isSameOrigin() && site.equals("same-origin")) {
      site = "same-site";
    }
    if (!Sites.isTrustworthy(request.url())) {
      return own;
    }
    HeaderList headers = withDefault(own, "Sec-Fetch-Site", site);
    headers = withDefault(headers, "Sec-Fetch-Mode", Ascii.toLower(mode.name()).replace('_', '-'));
    if (client == null && mode == FetchRequest.Mode.NAVIGATE) {
      headers = withDefault(headers, "Sec-Fetch-User", "?1");
    }
    return withDefault(
        headers,
        "Sec-Fetch-Dest",
        request.destination().isEmpty() ? "empty" : request.destination());
  }

  private static HeaderList withDefault(HeaderList headers, String name, String value) {
    return headers.has(name) ? headers : headers.plus(name, value);
  }

  private String accept() {
    return switch (request.destination()) {
      case "document", "iframe" ->
          "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
      case "image" -> "image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8";
      case "style" -> "text/css,*/*;q=0.1";
      case "json" -> "application/json,*/*;q=0.5";
      default -> "*/*";
    };
  }

  private CookieAccess cookieAccess() {
    return new CookieAccess(request.url(), relation(), false, now);
  }

  private Relation relation() {
    boolean wholeWindow = request.destination().equals("document");
    Origin target = target();
    if (client == null
        || (Sites.areSame(client.origin(), target)
            && (wholeWindow || Sites.areSame(client.topOrigin(), target)))) {
      return Relation.SAME_SITE;
    }
    if (!wholeWindow) {
      return Relation.CROSS_SITE;
    }
    return HttpSyntax.isReading(request.method())
        ? Relation.CROSS_SITE_NAVIGATION
        : Relation.CROSS_SITE_POST;
  }

  private Origin target() {
    return Origin.of(request.url().href());
  }
}
