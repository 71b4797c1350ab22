package dev.pollard.html.net;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.PercentEncodeSet;
import java.io.IOException;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one request, with its whole body, already decompressed. Immutable.
 *
 * <pre>{@code
 * ResourceResponse.html("<p>Gone").withStatus(410);
 * ResourceResponse.redirect("/home").withHeader("Set-Cookie", "session=1; HttpOnly");
 * }</pre>
 */
public final class ResourceResponse {
  private final int status;
  private final String statusText;
  private final HeaderList headers;
  private final byte[] body;
  private final @Nullable IOException truncation;

  ResourceResponse(
      int status,
      String statusText,
      HeaderList headers,
      byte[] body,
      @Nullable IOException truncation) {
    if (status < 100 || status > 999) {
      throw new IllegalArgumentException("response: " + status + " is no status from 100 to 999");
    }
    if (!HttpSyntax.isPrintable(statusText)) {
      throw new IllegalArgumentException("response: the status text is not printable Latin-1");
    }
    this.status = status;
    this.statusText = statusText;
    this.headers = headers;
    this.body = body;
    this.truncation = truncation;
  }

  /** A response with a copy of the body, and the status's usual text. */
  public static ResourceResponse of(int status, HeaderList headers, byte[] body) {
    return new ResourceResponse(status, StatusTexts.of(status), headers, body.clone(), null);
  }

  /** A 200 with a copy of the bytes. An empty type gives no {@code Content-Type}. */
  public static ResourceResponse of(String contentType, byte[] body) {
    ResourceResponse response = of(200, HeaderList.EMPTY, body);
    return contentType.isEmpty() ? response : response.withHeader("Content-Type", contentType);
  }

  /**
   * A 200 with the text in the type's charset, or else in UTF-8, which is then added to the type.
   *
   * @throws IllegalArgumentException if the type is not valid, or its charset lacks a character
   */
  public static ResourceResponse of(String contentType, String text) {
    MimeType type = MimeType.parse(contentType);
    if (type == null) {
      throw new IllegalArgumentException("response: \"" + contentType + "\" is no MIME type");
    }
    Encoding encoding = type.encoding();
    if (encoding == null) {
      return of(type.withCharset("utf-8").toString(), Encoding.UTF_8.encode(text));
    }
    IntFunction<String> refuse =
        codePoint -> {
          throw new IllegalArgumentException(
              "response: " + encoding.getName() + " lacks " + Character.toString(codePoint));
        };
    return of(contentType, encoding.encode(text, refuse));
  }

  /** A 200 with an HTML page. */
  public static ResourceResponse html(String markup) {
    return of("text/html", markup);
  }

  /** A 200 with JSON. */
  public static ResourceResponse json(String json) {
    return of("application/json", Encoding.UTF_8.encode(json));
  }

  /** A 200 with plain text. */
  public static ResourceResponse text(String text) {
    return of("text/plain", text);
  }

  /** A response with no headers and no body. */
  public static ResourceResponse status(int status) {
    return of(status, HeaderList.EMPTY, new byte[0]);
  }

  /** A 302 to a URL, which may be relative. */
  public static ResourceResponse redirect(String location) {
    return status(302).withHeader("Location", PercentEncodeSet.C0_CONTROL.encode(location));
  }

  /** A copy with another status, and that one's usual text. */
  public ResourceResponse withStatus(int newStatus) {
    return withStatus(newStatus, StatusTexts.of(newStatus));
  }

  /** A copy with another status and text. */
  public ResourceResponse withStatus(int newStatus, String text) {
    return new ResourceResponse(newStatus, text, headers, body, truncation);
  }

  /** A copy with one more header, as {@link HeaderList#plus} adds it. */
  public ResourceResponse withHeader(String name, String value) {
    return new ResourceResponse(status, statusText, headers.plus(name, value), body, truncation);
  }

  /** A copy whose body counts as cut short for this reason. */
  public ResourceResponse withTruncation(IOException reason) {
    return withBody(body, Objects.requireNonNull(reason, "reason"));
  }

  /** Takes the array as it is. */
  ResourceResponse withBody(byte[] newBody, @Nullable IOException newTruncation) {
    return new ResourceResponse(status, statusText, headers, newBody, newTruncation);
  }

  /**
   * Why the body ends early, or null if it is whole. As in a browser, a page shows what came of it,
   * but a script or a {@code fetch} fails if its connection broke.
   */
  public @Nullable IOException getTruncation() {
    return truncation;
  }

  public int getStatus() {
    return status;
  }

  /** The words after the status, such as {@code Not Found}. */
  public String getStatusText() {
    return statusText;
  }

  public HeaderList getHeaders() {
    return headers;
  }

  /** A copy of the body. */
  public byte[] getBody() {
    return body.clone();
  }

  /** The body, read by its byte-order mark, by the charset in its type, or else as UTF-8. */
  public String getText() {
    return MimeType.encodingOf(headers.get("Content-Type")).decode(body);
  }

  /** Gives the listener the head, and then the body in one piece. */
  void deliverTo(ResponseListener listener) {
    listener.onHead(withBody(new byte[0], null));
    if (body.length > 0) {
      listener.onData(getBody());
    }
  }

  /** The status and its text. */
  @Override
  public String toString() {
    return (status + " " + statusText).strip();
  }
}
