package dev.pollard.html.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.fetch.FetchRequest.Credentials;
import dev.pollard.html.internal.fetch.FetchRequest.Mode;
import dev.pollard.html.internal.fetch.FetchRequest.Redirect;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.Steps;
import dev.pollard.html.internal.url.PercentEncodeSet;
import dev.pollard.html.internal.url.PercentEncoding;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One run of <a href="https://fetch.spec.whatwg.org/#main-fetch">main fetch</a>, with its
 * redirects.
 */
final class Fetch {
  private static final Set<String> BODY_HEADERS =
      Set.of("content-encoding", "content-language", "content-location", "content-type");

  private final Network network;
  private final FetchRequest request;
  private final Requester requester;
  private final Steps<FetchResponse> result = new Steps<>();
  private FetchResponse.Type tainting = FetchResponse.Type.BASIC;
  private int redirects;

  Fetch(Network network, FetchRequest request, @Nullable FetchClient client, long now) {
    this.network = network;
    this.request = request;
    this.requester = new Requester(network, request, client, now);
  }

  CompletableFuture<FetchResponse> start() {
    result.run(Fetch::fetchCurrentUrl, this);
    return result;
  }

  private void fetchCurrentUrl() throws IOException {
    UrlRecord url = request.url();
    requester.chooseReferrer();
    switch (url.scheme()) {
      case "http", "https" -> fetchHttp();
      case "data" -> finish(DataUrl.respond(url));
      case "blob" -> finish(network.blobUrls().respond(request, requester.client()));
      case "file" -> {
        Boundaries.checkFile(request, requester.client());
        send(HeaderList.EMPTY, this::finish);
      }
      default -> {
        if (!url.matchesAboutBlank() || request.mode() == Mode.CORS) {
          throw failure("the scheme " + url.scheme() + ": cannot be loaded");
        }
        finish(ResourceResponse.html(""));
      }
    }
  }

  private void fetchHttp() throws IOException {
    Boundaries.checkPort(request, requester.client());
    if (request.mode() != Mode.NAVIGATE && !requester.isSameOrigin()) {
      if (request.mode() == Mode.SAME_ORIGIN) {
        throw failure("the mode is same-origin, and the page's origin is " + requester.origin());
      }
      if (request.mode() == Mode.NO_CORS && request.redirect() != Redirect.FOLLOW) {
        throw failure("a no-cors request must follow redirects");
      }
      tainting = request.mode() == Mode.CORS ? FetchResponse.Type.CORS : FetchResponse.Type.OPAQUE;
    }
    if (tainting == FetchResponse.Type.CORS && Cors.needsPreflight(request)) {
      ResourceRequest preflight = Cors.preflight(request, requester.headersForPreflight());
      result.after(
          network.loader().loadAsync(preflight),
          response -> {
            Cors.checkPreflight(request, requester.origin(), response);
            exchange();
          });
    } else {
      exchange();
    }
  }

  private void exchange() {
    send(requester.headers(tainting == FetchResponse.Type.CORS, usesCredentials()), this::receive);
  }

  private void send(HeaderList headers, Steps.Step<ResourceResponse> next) {
    ResourceRequest.Builder builder =
        ResourceRequest.builder(request.url().href())
            .method(request.method())
            .headers(headers)
            .destination(request.destination());
    byte[] body = request.body();
    if (body != null) {
      builder.body(body);
    }
    result.after(network.loader().loadAsync(builder.build()), next);
  }

  private boolean usesCredentials() {
    return request.credentials() == Credentials.INCLUDE
        || (request.credentials() == Credentials.SAME_ORIGIN
            && tainting == FetchResponse.Type.BASIC);
  }

  private void receive(ResourceResponse response) throws IOException {
    if (usesCredentials()) {
      requester.storeCookies(response.getHeaders());
    }
    if (tainting == FetchResponse.Type.CORS) {
      Cors.check(request, requester.origin(), response);
    }
    if (response.getStatus() == 401 && canAuthenticate()) {
      authenticate();
    } else if (!HttpSyntax.isRedirect(response.getStatus())) {
      finish(response);
    } else if (request.redirect() == Redirect.ERROR) {
      throw failure("it redirects, which the request forbids");
    } else if (request.redirect() == Redirect.MANUAL) {
      tainting = FetchResponse.Type.OPAQUEREDIRECT;
      finish(response);
    } else if (response.getHeaders().has("Location")) {
      follow(response);
    } else {
      finish(response);
    }
  }

  private boolean canAuthenticate() {
    return request.url().hasCredentials()
        && usesCredentials()
        && tainting != FetchResponse.Type.CORS
        && !request.headers().has("Authorization");
  }

  /** Answers a challenge with the user name and password in the URL. */
  private void authenticate() {
    byte[] secret =
        PercentEncoding.decode(request.url().username() + ":" + request.url().password());
    String value = "Basic " + Base64.getEncoder().encodeToString(secret);
    request.headers(request.headers().plus("Authorization", value));
    exchange();
  }

  /** <a href="https://fetch.spec.whatwg.org/#http-redirect-fetch">HTTP-redirect fetch</a>. */
  private void follow(ResourceResponse response) throws IOException {
    UrlRecord from = request.url();
    UrlRecord to = location(response);
    if (++redirects > network.maxRedirects()) {
      throw failure("more than " + network.maxRedirects() + " redirects");
    }
    boolean leavesOrigin = !Objects.equals(from.originRoot(), to.originRoot());
    if (request.mode() == Mode.CORS
        && to.hasCredentials()
        && (leavesOrigin || tainting == FetchResponse.Type.CORS)) {
      throw failure("it redirects to another origin's URL with a user name or password");
    }
    if (turnsIntoGet(response.getStatus())) {
      request.method("GET").body(null);
      request.headers(request.headers().filter(name -> !BODY_HEADERS.contains(name)));
    }
    if (leavesOrigin) {
      request.headers(request.headers().filter(name -> !name.equals("authorization")));
      requester.leaveOrigin();
    }
    ReferrerPolicy policy = ReferrerPolicy.fromHeader(response.getHeaders().get("Referrer-Policy"));
    request.referrerPolicy(policy.or(request.referrerPolicy()));
    request.url(to.fragment() == null ? to.withFragment(from.fragment()) : to);
    fetchCurrentUrl();
  }

  private UrlRecord location(ResourceResponse response) throws IOException {
    Set<String> values = Set.copyOf(response.getHeaders().getAll("Location"));
    String bytes = values.iterator().next();
    String text = PercentEncodeSet.C0_CONTROL.encode(bytes.getBytes(ISO_8859_1));
    UrlRecord location = values.size() == 1 ? UrlRecord.parse(text, request.url()) : null;
    if (location == null || !location.isHttp()) {
      throw failure(
          "it redirects to \""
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

  private void finish(ResourceResponse response) throws IOException {
    boolean bodiless =
        request.method().equals("HEAD") || HttpSyntax.forbidsBody(response.getStatus());
    FetchResponse fetched =
        new FetchResponse(
            tainting,
            request.url(),
            redirects > 0,
            Objects.toString(request.referrer(), ""),
            response.getStatus(),
            response.getStatusText(),
            response.getHeaders(),
            Cors.readableHeaders(tainting, request, response.getHeaders()),
            bodiless ? new byte[0] : response.getBody());
    Boundaries.checkType(request, fetched);
    Integrity.check(request, fetched);
    result.complete(fetched);
  }

  private IOException failure(String reason) {
    return new IOException(request + ": " + reason);
  }
}
