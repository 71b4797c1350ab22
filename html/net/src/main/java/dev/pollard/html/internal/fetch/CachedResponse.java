package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.cookie.CookieDate;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A response in the cache, and <a href="https://www.rfc-editor.org/rfc/rfc9111">its freshness</a>.
 */
final class CachedResponse {
  private static final Set<Integer> STORABLE = Set.of(200, 203, 301, 308);

  /** Without a stated lifetime, a response stays fresh for this part of its age. */
  private static final int HEURISTIC_DIVISOR = 10;

  private final ResourceResponse response;
  private final HeaderList varyingHeaders;
  private final long freshUntil;
  private final int size;

  private CachedResponse(ResourceRequest request, ResourceResponse response, long now) {
    HeaderList headers =
        response.getHeaders().filter(name -> !RequestRules.isForbiddenResponseHeader(name));
    byte[] body = response.getBody();
    this.response =
        ResourceResponse.of(response.getStatus(), headers, body)
            .withStatus(response.getStatus(), response.getStatusText());
    varyingHeaders = request.getHeaders().filter(items(headers, "Vary")::contains);
    freshUntil = now + lifetime(headers, now) - millis(headers.get("Age"));
    size = body.length + headers.toString().length() + request.toString().length();
  }

  /** The response as the cache keeps it, without its cookies, or null if it may not be kept. */
  static @Nullable CachedResponse of(ResourceRequest request, ResourceResponse response, long now) {
    HeaderList headers = response.getHeaders();
    if (!STORABLE.contains(response.getStatus())
        || response.getTruncation() != null
        || items(headers, "Cache-Control").contains("no-store")
        || items(headers, "Vary").contains("*")) {
      return null;
    }
    CachedResponse cached = new CachedResponse(request, response, now);
    return cached.isFresh(now) || headers.has("ETag") || headers.has("Last-Modified")
        ? cached
        : null;
  }

  ResourceResponse response() {
    return response;
  }

  int size() {
    return size;
  }

  boolean answers(ResourceRequest request) {
    return varyingHeaders.equals(
        request.getHeaders().filter(items(response.getHeaders(), "Vary")::contains));
  }

  boolean isFresh(long now) {
    return now < freshUntil;
  }

  /** The request, changed to ask for a body only if this one is out of date. */
  ResourceRequest toConditional(ResourceRequest request) {
    ResourceRequest.Builder builder = request.toBuilder();
    response.getHeaders().getAll("ETag").forEach(tag -> builder.header("If-None-Match", tag));
    response
        .getHeaders()
        .getAll("Last-Modified")
        .forEach(date -> builder.header("If-Modified-Since", date));
    return builder.build();
  }

  /** This response with the headers of a 304, except those that describe a body. */
  ResourceResponse confirmedBy(ResourceResponse notModified) {
    HeaderList news = notModified.getHeaders().filter(name -> !name.startsWith("content-"));
    HeaderList kept = response.getHeaders().filter(name -> !news.has(name) && !name.equals("age"));
    return ResourceResponse.of(
        response.getStatus(),
        HeaderList.of(Stream.concat(kept.stream(), news.stream()).toList()),
        response.getBody());
  }

  private static long lifetime(HeaderList headers, long now) {
    List<String> directives = items(headers, "Cache-Control");
    if (directives.contains("no-cache") || items(headers, "Pragma").contains("no-cache")) {
      return 0;
    }
    for (String directive : directives) {
      if (directive.startsWith("max-age=")) {
        return millis(directive.substring("max-age=".length()));
      }
    }
    long date = time(headers, "Date", now);
    if (headers.has("Expires")) {
      return time(headers, "Expires", date) - date;
    }
    return directives.contains("must-revalidate")
        ? 0
        : (date - time(headers, "Last-Modified", date)) / HEURISTIC_DIVISOR;
  }

  private static long time(HeaderList headers, String name, long fallback) {
    String value = headers.get(name);
    return Objects.requireNonNullElse(value == null ? null : CookieDate.parse(value), fallback);
  }

  private static long millis(@Nullable String seconds) {
    return seconds != null && seconds.matches("\\d{1,12}") ? Long.parseLong(seconds) * 1000 : 0;
  }

  private static List<String> items(HeaderList headers, String name) {
    return HttpSyntax.split(headers.get(name)).stream().map(Ascii::toLower).toList();
  }
}
