package dev.pollard.html.net;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.ConnectionGroup;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.url.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One request as it would go over the wire: a redirect and a CORS preflight are requests of their
 * own, and cookies are already among the headers. Immutable.
 */
public final class ResourceRequest {
  private final String method;
  private final UrlRecord url;
  private final HeaderList headers;
  private final byte[] body;
  private final String destination;
  private final @Nullable ConnectionGroup group;

  private ResourceRequest(Builder builder) {
    method = builder.method;
    url = builder.url;
    headers = builder.headers;
    body = builder.body;
    destination = builder.destination;
    group = builder.group;
  }

  /**
   * For the engine: makes a request that waits for a connection with the others of its group.
   *
   * @hidden
   */
  public ResourceRequest(Builder builder, ConnectionGroup group) {
    this(builder.group(group));
  }

  /** A plain {@code GET} of an absolute URL. */
  public static ResourceRequest get(String url) {
    return builder(url).build();
  }

  /**
   * Starts a {@code GET} of an absolute URL, less its fragment, user name and password.
   *
   * @throws IllegalArgumentException if the URL is not valid
   */
  public static Builder builder(String url) {
    return new Builder(sendable("request", url));
  }

  /** Starts a request that differs from this one, as a loader that adds a header needs. */
  public Builder toBuilder() {
    return new Builder(url)
        .method(method)
        .headers(headers)
        .body(body)
        .destination(destination)
        .group(group);
  }

  /** The method, such as {@code GET}. */
  public String getMethod() {
    return method;
  }

  /** A copy of the URL. */
  public URL getUrl() {
    return new URL(url.href());
  }

  public HeaderList getHeaders() {
    return headers;
  }

  /** A copy of the body, which is empty if there is none. */
  public byte[] getBody() {
    return body.clone();
  }

  /** The body read as UTF-8. Pass it to {@code URLSearchParams} to read a posted form. */
  public String getText() {
    return Encoding.UTF_8.decodeKeepingBom(body);
  }

  /**
   * What the response is <a href="https://fetch.spec.whatwg.org/#concept-request-destination">for
   * </a>: {@code document}, {@code iframe}, {@code script}, {@code style}, {@code websocket} and so
   * on, or the empty string for {@code fetch} and {@code XMLHttpRequest}.
   */
  public String getDestination() {
    return destination;
  }

  /** The method and the URL, as in {@code GET https://example.com/}. */
  @Override
  public String toString() {
    return method + " " + url;
  }

  @Nullable ConnectionGroup group() {
    return group;
  }

  UrlRecord url() {
    return url;
  }

  /** A URL without the parts that are never sent. */
  static UrlRecord sendable(String operation, String url) {
    return UrlRecord.require(operation, url, null).withFragment(null).withoutCredentials();
  }

  /**
   * As {@link #sendable}, with {@code http:} for {@code ws:} and {@code https:} for {@code wss:}.
   */
  static UrlRecord sendableForSocket(String operation, String url) {
    return sendable(operation, url.replaceFirst("^ws(s?):", "http$1:"));
  }

  /** Collects the parts of a request. */
  public static final class Builder {
    private UrlRecord url;
    private String method = "GET";
    private HeaderList headers = HeaderList.EMPTY;
    private byte[] body = {};
    private String destination = "";
    private @Nullable ConnectionGroup group;

    private Builder(UrlRecord url) {
      this.url = url;
    }

    /**
     * Sets another absolute URL, as a loader that passes requests on to a mirror needs.
     *
     * @throws IllegalArgumentException if it is not valid
     */
    public Builder url(String url) {
      this.url = sendable("url", url);
      return this;
    }

    /**
     * Sets the method.
     *
     * @throws IllegalArgumentException if it is no HTTP token
     */
    public Builder method(String method) {
      if (!HttpSyntax.isToken(method)) {
        throw new IllegalArgumentException("method: \"" + method + "\" is not a valid method");
      }
      this.method = HttpSyntax.normalizeMethod(method);
      return this;
    }

    /** Replaces all headers. */
    public Builder headers(HeaderList headers) {
      this.headers = Objects.requireNonNull(headers, "headers");
      return this;
    }

    /** Sets one header, as {@link HeaderList#with} does. */
    public Builder header(String name, String value) {
      return headers(headers.with(name, value));
    }

    /** Sets the body to a copy of the bytes. */
    public Builder body(byte[] body) {
      this.body = body.clone();
      return this;
    }

    /** Sets the body to the text in UTF-8. It adds no {@code Content-Type}. */
    public Builder body(String text) {
      return body(Encoding.UTF_8.encode(text));
    }

    /** Sets {@link ResourceRequest#getDestination()}. */
    public Builder destination(String destination) {
      this.destination = Objects.requireNonNull(destination, "destination");
      return this;
    }

    private Builder group(@Nullable ConnectionGroup group) {
      this.group = group;
      return this;
    }

    /** Makes the request. */
    public ResourceRequest build() {
      return new ResourceRequest(this);
    }
  }
}
