package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The <a href="https://fetch.spec.whatwg.org/#http-cors-protocol">CORS protocol</a>. */
public final class Cors {
  /** The other origin did not allow a request, so there is no use in asking again. */
  public static final class BlockedException extends IOException {
    private static final long serialVersionUID = 1L;

    private BlockedException(String message) {
      super(message);
    }
  }

  private static final Set<String> ALWAYS_READABLE =
      Set.of(
          "cache-control",
          "content-language",
          "content-length",
          "content-type",
          "expires",
          "last-modified",
          "pragma");

  private Cors() {}

  /** Fails unless the response lets the origin read it. */
  static void check(FetchRequest request, String origin, ResourceResponse response)
      throws IOException {
    HeaderList headers = response.getHeaders();
    String allowed = headers.get("Access-Control-Allow-Origin");
    if (!origin.equals(allowed) && !("*".equals(allowed) && allowsWildcard(request))) {
      throw blocked(request, "Access-Control-Allow-Origin does not name " + origin);
    }
    if (!allowsWildcard(request)
        && !"true".equals(headers.get("Access-Control-Allow-Credentials"))) {
      throw blocked(request, "Access-Control-Allow-Credentials is not true");
    }
  }

  static boolean needsPreflight(FetchRequest request) {
    return request.forcesPreflight()
        || !RequestRules.isSafeMethod(request.method())
        || !unsafeHeaderNames(request).isEmpty();
  }

  static ResourceRequest.Builder preflight(FetchRequest request, HeaderList headers) {
    ResourceRequest.Builder preflight =
        ResourceRequest.builder(request.url().href())
            .method("OPTIONS")
            .destination(request.destination())
            .headers(headers.plus("Access-Control-Request-Method", request.method()));
    Set<String> names = unsafeHeaderNames(request);
    if (!names.isEmpty()) {
      preflight.header("Access-Control-Request-Headers", String.join(",", names));
    }
    return preflight;
  }

  /** Fails unless the answer to a preflight allows the request. */
  static void checkPreflight(FetchRequest request, String origin, ResourceResponse response)
      throws IOException {
    check(request, origin, response);
    if (response.getStatus() / 100 != 2) {
      throw blocked(request, "the preflight's status is " + response.getStatus());
    }
    List<String> methods =
        HttpSyntax.split(response.getHeaders().get("Access-Control-Allow-Methods"));
    if (!RequestRules.isSafeMethod(request.method())
        && !lists(methods, request.method(), request)) {
      throw blocked(request, "Access-Control-Allow-Methods does not name " + request.method());
    }
    List<String> names = lowerCaseItems(response.getHeaders(), "Access-Control-Allow-Headers");
    for (String name : unsafeHeaderNames(request)) {
      if (name.equals("authorization") ? !names.contains(name) : !lists(names, name, request)) {
        throw blocked(request, "Access-Control-Allow-Headers does not name " + name);
      }
    }
  }

  /** The headers that script may see. */
  static HeaderList readableHeaders(FetchResponse.Type type, FetchRequest request, HeaderList all) {
    HeaderList headers = all.filter(name -> !RequestRules.isForbiddenResponseHeader(name));
    return switch (type) {
      case BASIC -> headers;
      case CORS -> {
        List<String> exposed = lowerCaseItems(headers, "Access-Control-Expose-Headers");
        yield headers.filter(
            name -> ALWAYS_READABLE.contains(name) || lists(exposed, name, request));
      }
      case OPAQUE, OPAQUEREDIRECT -> HeaderList.EMPTY;
    };
  }

  /** Script's repeated headers arrive combined, so each name has one value here. */
  private static Set<String> unsafeHeaderNames(FetchRequest request) {
    Set<String> names = new TreeSet<>();
    for (Map.Entry<String, String> header : request.headers()) {
      String name = Ascii.toLower(header.getKey());
      if (!RequestRules.isSafeHeader(name, header.getValue())) {
        names.add(name);
      }
    }
    return names;
  }

  private static boolean lists(List<String> items, String item, FetchRequest request) {
    return items.contains(item) || (items.contains("*") && allowsWildcard(request));
  }

  private static boolean allowsWildcard(FetchRequest request) {
    return request.credentials() != FetchRequest.Credentials.INCLUDE;
  }

  private static List<String> lowerCaseItems(HeaderList headers, String name) {
    return HttpSyntax.split(headers.get(name)).stream().map(Ascii::toLower).toList();
  }

  private static IOException blocked(FetchRequest request, String reason) {
    return new BlockedException(request + ": blocked by CORS: " + reason);
  }
}
