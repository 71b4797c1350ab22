package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://fetch.spec.whatwg.org/#concept-response">response</a> as the engine sees it.
 * Script may see only what its {@code type} allows.
 *
 * @param url where the redirects ended, with the fragment that applies there
 * @param referrer what was sent as {@code Referer}, or the empty string
 * @param readableHeaders the headers that script may see
 * @param truncation why the body ends early, or null if it is whole
 */
@SuppressWarnings("ArrayRecordComponent") // Bodies are large, and nobody changes or compares them.
public record FetchResponse(
    Type type,
    UrlRecord url,
    boolean redirected,
    String referrer,
    int status,
    String statusText,
    HeaderList headers,
    HeaderList readableHeaders,
    byte[] body,
    @Nullable IOException truncation) {

  /** A response that the embedder has at hand. */
  public static FetchResponse of(UrlRecord url, ResourceResponse given) {
    HeaderList headers = given.getHeaders();
    return new FetchResponse(
        Type.BASIC,
        url,
        false,
        "",
        given.getStatus(),
        given.getStatusText(),
        headers,
        headers,
        given.getBody(),
        given.getTruncation());
  }

  /** How far the page may look into a response. */
  public enum Type {
    BASIC,
    CORS,
    OPAQUE,
    OPAQUEREDIRECT
  }

  /** This head with a body that came after it. */
  public FetchResponse withBody(byte[] bytes, @Nullable IOException cut) {
    return new FetchResponse(
        type, url, redirected, referrer, status, statusText, headers, readableHeaders, bytes, cut);
  }

  /** The response as the embedder sees it. */
  public ResourceResponse toResourceResponse() {
    ResourceResponse response =
        ResourceResponse.of(status, headers, body).withStatus(status, statusText);
    return truncation == null ? response : response.withTruncation(truncation);
  }

  /** Whether the server means to keep the body open, and to send events in it. */
  public boolean isEventStream() {
    MimeType mimeType = mimeType();
    return mimeType != null && mimeType.essence().equals("text/event-stream");
  }

  public boolean isOk() {
    return status >= 200 && status <= 299;
  }

  /**
   * Whether the page may use but not read it, so a script's errors and a sheet's rules are hidden.
   */
  public boolean isOpaque() {
    return type == Type.OPAQUE || type == Type.OPAQUEREDIRECT;
  }

  /** The type in the headers, or null if they give none. */
  public @Nullable MimeType mimeType() {
    return MimeType.extract(headers.get("Content-Type"));
  }

  /** The encoding in the headers, or null if they give none. */
  public @Nullable Encoding encoding() {
    MimeType mimeType = mimeType();
    return mimeType == null ? null : mimeType.encoding();
  }

  /** The body, read by its byte-order mark, by the headers, or else in the fallback. */
  public String text(Encoding fallback) {
    return Objects.requireNonNullElse(encoding(), fallback).decode(body);
  }
}
