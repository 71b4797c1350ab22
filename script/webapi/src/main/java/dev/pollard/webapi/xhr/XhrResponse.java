package dev.pollard.webapi.xhr;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.SniffedEncoding;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A response as {@code XMLHttpRequest} shows it. Each form of the body is made once. */
final class XhrResponse {
  private static final Pattern LENGTH = Pattern.compile("\\d{1,15}");

  private final Environment environment;
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private FetchResponse fetched;
  private boolean whole;
  private @Nullable String text;
  private @Nullable Object object;
  private boolean objectMade;

  /** Starts from the head, with no body yet. */
  XhrResponse(Environment environment, FetchResponse fetched) {
    this.environment = environment;
    this.fetched = fetched;
  }

  /** Blocks until the request is answered, for at most the timeout unless that is 0. */
  static XhrResponse await(Environment environment, FetchRequest request, long timeoutMillis) {
    CompletableFuture<FetchResponse> fetch =
        environment.network().fetch(request, environment.fetchClient());
    try {
      FetchResponse fetched =
          ChainedFuture.await(
              timeoutMillis == 0 ? fetch : fetch.orTimeout(timeoutMillis, TimeUnit.MILLISECONDS));
      XhrResponse response = new XhrResponse(environment, fetched);
      response.add(fetched.body());
      return response;
    } catch (IOException e) {
      boolean late = e.getCause() instanceof TimeoutException;
      throw new DOMException(
          "send: " + e.getMessage(),
          late ? DOMException.TIMEOUT_ERROR : DOMException.NETWORK_ERROR,
          e);
    }
  }

  FetchResponse fetched() {
    return fetched;
  }

  void add(byte[] piece) {
    received.writeBytes(piece);
    text = null;
  }

  void end() {
    fetched = fetched.withBody(received.toByteArray(), null);
    whole = true;
    text = null;
  }

  int size() {
    return received.size();
  }

  /** The length that the headers announce, or 0. */
  long announcedLength() {
    String length = fetched.headers().get("Content-Length");
    boolean known = length != null && LENGTH.matcher(length).matches();
    return known && !fetched.headers().has("Content-Encoding") ? Long.parseLong(length) : 0;
  }

  String allHeaders() {
    // Sorted by upper case, as browsers always have: it moves the underscore.
    Map<String, StringJoiner> lines = new TreeMap<>();
    for (Map.Entry<String, String> header : fetched.readableHeaders()) {
      lines
          .computeIfAbsent(
              Ascii.toUpper(header.getKey()),
              name -> new StringJoiner(", ", Ascii.toLower(name) + ": ", "\r\n"))
          .add(header.getValue());
    }
    return lines.values().stream().map(StringJoiner::toString).collect(Collectors.joining());
  }

  String text(String responseType, @Nullable MimeType override) {
    if (text == null) {
      byte[] bytes = whole ? fetched.body() : received.toByteArray();
      Encoding encoding = encoding(override);
      if (responseType.isEmpty() && mimeType(override).isXml()) {
        encoding = SniffedEncoding.ofXml(bytes, encoding);
      }
      text = Objects.requireNonNullElse(encoding, Encoding.UTF_8).decode(bytes);
      // A piece may end in the middle of a character.
      text = !whole && text.endsWith("\uFFFD") ? text.substring(0, text.length() - 1) : text;
    }
    return text;
  }

  /** The body as the response type asks, where the empty type asks for an XML document. */
  @Nullable Object object(String responseType, @Nullable MimeType override) {
    if (!objectMade) {
      objectMade = true;
      MimeType type = mimeType(override);
      object =
          switch (responseType) {
            case "arraybuffer" -> environment.realm().newArrayBuffer(fetched.body());
            case "blob" -> new Blob(fetched.body(), type.toString());
            case "json" -> json();
            default ->
                type.isXml() || (type.isHtml() && !responseType.isEmpty())
                    ? XhrDocuments.parse(environment, fetched, type, encoding(override))
                    : null;
          };
    }
    return object;
  }

  private @Nullable Object json() {
    try {
      return environment.realm().parseJson(Encoding.UTF_8.decodeDroppingOwnBom(fetched.body()));
    } catch (ScriptException e) {
      return null;
    }
  }

  private MimeType mimeType(@Nullable MimeType override) {
    return override != null
        ? override
        : Objects.requireNonNullElse(fetched.mimeType(), MimeType.of("text/xml"));
  }

  private @Nullable Encoding encoding(@Nullable MimeType override) {
    return override != null && override.parameters().containsKey("charset")
        ? override.encoding()
        : fetched.encoding();
  }
}
