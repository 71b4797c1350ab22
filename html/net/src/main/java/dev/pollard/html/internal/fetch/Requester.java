package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.cookie.CookieAccess;
import dev.pollard.html.internal.cookie.CookieAccess.Relation;
import dev.pollard.html.internal.cookie.Sites;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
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
    HeaderList headers = withDefaults(request.headers(), accept());
    if (cors) {
      headers = headers.with("Origin", origin());
    } else if (client != null && !HttpSyntax.isReading(request.method())) {
      boolean withheld =
          request.mode() != FetchRequest.Mode.CORS
              && request.referrerPolicy().withholdsOrigin(client.url(), request.url());
      headers = headers.with("Origin", withheld ? "null" : origin());
    }
    String cookies = withCookies ? network.cookies().header(cookieAccess()) : "";
    return cookies.isEmpty() ? headers : headers.with("Cookie", cookies);
  }

  HeaderList headersForPreflight() {
    return withDefaults(HeaderList.EMPTY, "*/*").plus("Origin", origin());
  }

  void storeCookies(HeaderList response) {
    for (String header : response.getAll("Set-Cookie")) {
      network.cookies().store(header, cookieAccess(), response.get("Date"));
    }
  }

  private HeaderList withDefaults(HeaderList own, String accept) {
    HeaderList headers = own;
    for (Map.Entry<String, String> header : network.identity().plus("Accept", accept)) {
      headers =
          own.has(header.getKey()) ? headers : headers.plus(header.getKey(), header.getValue());
    }
    UrlRecord referrer = request.referrer();
    return referrer == null ? headers : headers.with("Referer", referrer.href());
  }

  private String accept() {
    return switch (request.destination()) {
      case "document", "iframe" ->
          "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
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
