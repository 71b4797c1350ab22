package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.HeaderList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://fetch.spec.whatwg.org/#concept-response">response</a> as the engine sees it.
 * Script may see only what its {@code type} allows.
 *
 * @param url where the redirects ended, with the fragment that applies there
 * @param referrer what was sent as {@code Referer}, or the empty string
 * @param readableHeaders the headers that script may see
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
    byte[] body) {

  /** How far the page may look into a response. */
  public enum Type {
    BASIC,
    CORS,
    OPAQUE,
    OPAQUEREDIRECT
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
