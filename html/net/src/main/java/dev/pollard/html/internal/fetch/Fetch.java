package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.fetch.FetchRequest.Credentials;
import dev.pollard.html.internal.fetch.FetchRequest.Mode;
import dev.pollard.html.internal.fetch.FetchRequest.Redirect;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.TruncatedBodyException;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.net.ResponseListener;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One run of <a href="https://fetch.spec.whatwg.org/#main-fetch">main fetch</a>, with its
 * redirects.
 */
final class Fetch {
  private final Network network;
  private final FetchRequest request;
  private final Requester requester;
  private final Redirects redirects;
  private final @Nullable FetchListener listener;
  private final ChainedFuture<FetchResponse> result = new ChainedFuture<>();
  private FetchResponse.Type tainting = FetchResponse.Type.BASIC;

  /** Null where the request may carry no login, or has one of the page's own. */
  private @Nullable Authentication authentication;

  /** With a listener, the result comes when the body has ended, and may not hold that body. */
  Fetch(
      Network network,
      FetchRequest request,
      @Nullable FetchClient client,
      long now,
      @Nullable FetchListener listener) {
    this.network = network;
    this.request = request;
    this.requester = new Requester(network, request, client, now);
    this.redirects = new Redirects(request, requester, network.maxRedirects());
    this.listener = listener;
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
        result.after(network.loader().loadAsync(toResourceRequest(HeaderList.EMPTY)), this::finish);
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
    boolean mayLogIn = usesCredentials() && !request.headers().has("Authorization");
    UrlRecord loginUrl =
        tainting == FetchResponse.Type.CORS ? request.url().withoutCredentials() : request.url();
    authentication = mayLogIn ? new Authentication(network.logins(), loginUrl) : null;
    if (tainting == FetchResponse.Type.CORS && Cors.needsPreflight(request)) {
      ResourceRequest preflight =
          new ResourceRequest(
              Cors.preflight(request, requester.headersForPreflight()), network.group());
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
    HeaderList headers = requester.headers(tainting == FetchResponse.Type.CORS, usesCredentials());
    ResourceRequest sent =
        toResourceRequest(
            authentication == null ? headers : authentication.addTo(headers, request.method()));
    // A hash can be checked only on the whole body.
    if (listener == null || !request.integrity().isEmpty()) {
      result.after(
          network.load(sent, requester.client()), response -> proceed(inspect(response), response));
    } else {
      StreamedExchange streamed = new StreamedExchange(listener);
      result.after(
          network.loader().stream(sent, streamed), unused -> streamed.end(null), streamed::end);
    }
  }

  private ResourceRequest toResourceRequest(HeaderList headers) {
    ResourceRequest.Builder builder =
        ResourceRequest.builder(request.url().href())
            .method(request.method())
            .headers(headers)
            .destination(request.destination());
    byte[] body = request.body();
    return new ResourceRequest(body == null ? builder : builder.body(body), network.group());
  }

  private boolean usesCredentials() {
    return request.credentials() == Credentials.INCLUDE
        || (request.credentials() == Credentials.SAME_ORIGIN
            && tainting == FetchResponse.Type.BASIC);
  }

  /** Takes a response's cookies, checks it, and decides what follows. */
  private Next inspect(ResourceResponse response) throws IOException {
    if (usesCredentials()) {
      requester.storeCookies(response.getHeaders());
    }
    if (tainting == FetchResponse.Type.CORS) {
      Cors.check(request, requester.origin(), response);
    }
    if (authentication != null && authentication.wantsRetry(response)) {
      return Next.AUTHENTICATE;
    }
    if (!HttpSyntax.isRedirect(response.getStatus())) {
      return Next.FINISH;
    }
    if (request.redirect() == Redirect.ERROR) {
      throw failure("it redirects, which the request forbids");
    }
    if (request.redirect() == Redirect.MANUAL) {
      tainting = FetchResponse.Type.OPAQUEREDIRECT;
      return Next.FINISH;
    }
    return Redirects.hasLocation(response) ? Next.REDIRECT : Next.FINISH;
  }

  private void proceed(Next next, ResourceResponse response) throws IOException {
    switch (next) {
      case AUTHENTICATE -> exchange();
      case REDIRECT -> {
        redirects.follow(response, tainting == FetchResponse.Type.CORS);
        fetchCurrentUrl();
      }
      case FINISH -> finish(response);
    }
  }

  private void finish(ResourceResponse response) throws IOException {
    IOException cut = response.getTruncation();
    if (cut != null && !survives(cut)) {
      throw failure(String.valueOf(cut.getMessage()));
    }
    FetchResponse fetched = toFetchResponse(response);
    Integrity.check(request, fetched);
    if (listener != null) {
      listener.onResponse(fetched);
      if (fetched.body().length > 0) {
        listener.onData(fetched.body());
      }
    }
    result.complete(fetched);
  }

  private boolean survives(IOException truncation) {
    return request.mode() == Mode.NAVIGATE || TruncatedBodyException.isTolerated(truncation);
  }

  private boolean isBodiless(int status) {
    return request.method().equals("HEAD") || HttpSyntax.forbidsBody(status);
  }

  private FetchResponse toFetchResponse(ResourceResponse response) throws IOException {
    FetchResponse fetched =
        new FetchResponse(
            tainting,
            request.url(),
            redirects.happened(),
            Objects.toString(request.referrer(), ""),
            response.getStatus(),
            response.getStatusText(),
            response.getHeaders(),
            Cors.readableHeaders(tainting, request, response.getHeaders()),
            isBodiless(response.getStatus()) ? new byte[0] : response.getBody(),
            response.getTruncation());
    Boundaries.checkType(request, fetched);
    return fetched;
  }

  private IOException failure(String reason) {
    return new IOException(request + ": " + reason);
  }

  private enum Next {
    AUTHENTICATE,
    REDIRECT,
    FINISH
  }

  /** Passes on the body of the final response. Any other is read to its end and dropped. */
  private final class StreamedExchange implements ResponseListener {
    private final FetchListener target;
    private @Nullable ResourceResponse head;
    private @Nullable FetchResponse fetched;
    private Next next = Next.FINISH;

    StreamedExchange(FetchListener target) {
      this.target = target;
    }

    @Override
    public void onHead(ResourceResponse response) {
      head = response;
      result.run(this::decide, response);
    }

    private void decide(ResourceResponse response) throws IOException {
      next = inspect(response);
      if (next == Next.FINISH) {
        fetched = toFetchResponse(response);
        target.onResponse(fetched);
      }
    }

    @Override
    public void onData(byte[] piece) {
      if (fetched != null && !isBodiless(fetched.status()) && !result.isDone()) {
        target.onData(piece);
      }
    }

    void end(@Nullable Throwable failure) throws IOException {
      if (head != null && next != Next.FINISH) {
        proceed(next, head);
      } else if (fetched != null
          && failure instanceof TruncatedBodyException cut
          && survives(cut)) {
        result.complete(fetched.withBody(new byte[0], (IOException) cut.getCause()));
      } else if (failure != null) {
        result.completeExceptionally(failure);
      } else if (fetched != null) {
        result.complete(fetched);
      } else {
        throw failure("the loader gave no response");
      }
    }
  }
}
