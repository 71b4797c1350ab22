package dev.pollard.html.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.PercentEncodeSet;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;

/**
 * <a href="https://fetch.spec.whatwg.org/#http-redirect-fetch">Turns a request into the next</a> at
 * each of its redirects.
 */
final class Redirects {
  private static final Set<String> BODY_HEADERS =
      Set.of("content-encoding", "content-language", "content-location", "content-type");

  private final FetchRequest request;
  private final Requester requester;
  private final int limit;
  private int count;

  Redirects(FetchRequest request, Requester requester, int limit) {
    this.request = request;
    this.requester = requester;
    this.limit = limit;
  }

  boolean happened() {
    return count > 0;
  }

  /** Changes the request as the response asks. With {@code cors}, it has left the page's origin. */
  void follow(ResourceResponse response, boolean cors) throws IOException {
    UrlRecord from = request.url();
    UrlRecord to = location(response);
    if (++count > limit) {
      throw new IOException(request + ": more than " + limit + " redirects");
    }
    boolean leavesOrigin = !Objects.equals(from.originRoot(), to.originRoot());
    if (request.mode() == FetchRequest.Mode.CORS && to.hasCredentials() && (leavesOrigin || cors)) {
      throw new IOException(
          request + ": it redirects to another origin's URL with a user name or password");
    }
    if (turnsIntoGet(response.getStatus())) {
      request.method("GET").body(null);
      request.headers(request.headers().filter(name -> !BODY_HEADERS.contains(name)));
    }
    if (leavesOrigin) {
      request.headers(
          request
              .headers()
              .filter(name -> !name.equals("authorization") && !name.equals("cookie")));
      requester.leaveOrigin();
    }
    ReferrerPolicy policy = ReferrerPolicy.fromHeader(response.getHeaders().get("Referrer-Policy"));
    request.referrerPolicy(policy.or(request.referrerPolicy()));
    request.url(to.fragment() == null ? to.withFragment(from.fragment()) : to);
  }

  /** Whether the response says where to go. As in Chromium, an empty header does not. */
  static boolean hasLocation(ResourceResponse response) {
    return response.getHeaders().getAll("Location").stream().anyMatch(value -> !value.isEmpty());
  }

  private UrlRecord location(ResourceResponse response) throws IOException {
    Set<String> values = Set.copyOf(response.getHeaders().getAll("Location"));
    String bytes = values.iterator().next().replace("\t", "");
    String text = PercentEncodeSet.C0_CONTROL.encode(bytes.getBytes(ISO_8859_1));
    UrlRecord location = values.size() == 1 ? UrlRecord.parse(text, request.url()) : null;
    if (location == null || !location.isHttp()) {
      throw new IOException(
          request
              + ": it redirects to \""
              + response.getHeaders().get("Location")
              + "\", which is no HTTP URL");
    }
    return location;
  }

  private boolean turnsIntoGet(int status) {
    return status == 303
        ? !HttpSyntax.isReading(request.method())
        : status < 303 && request.method().equals("POST");
  }
}
