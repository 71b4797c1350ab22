package dev.pollard.webapi.xhr;

import dev.pollard.dom.Document;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.RequestRules;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.UrlPart;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.url.URLSearchParams;
import dev.pollard.webapi.fetchapi.ExtractedBody;
import dev.pollard.webapi.fetchapi.Headers;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** The request that script sets up between {@code open} and {@code send}. */
final class XhrRequest {
  private final FetchRequest request;
  private final Headers headers = Headers.forRequest();

  XhrRequest(
      Environment environment,
      String method,
      String url,
      @Nullable String username,
      @Nullable String password) {
    if (!HttpSyntax.isToken(method)) {
      throw new DOMException("open: \"" + method + "\" is no method", DOMException.SYNTAX_ERROR);
    }
    if (RequestRules.isForbiddenMethod(method)) {
      throw new DOMException("open: " + method + " is forbidden", DOMException.SECURITY_ERROR);
    }
    UrlRecord target = environment.parseUrl(url);
    if (target == null) {
      throw new DOMException("open: \"" + url + "\" is not a valid URL", DOMException.SYNTAX_ERROR);
    }
    target = username == null ? target : UrlPart.USERNAME.set(target, username);
    target = password == null ? target : UrlPart.PASSWORD.set(target, password);
    request =
        new FetchRequest(target, "")
            .method(HttpSyntax.normalizeMethod(method))
            .blob(environment.network().blobUrls().resolve(target, environment.origin()));
  }

  void addHeader(String name, String value) {
    try {
      headers.append(name, value);
    } catch (IllegalArgumentException e) {
      throw new DOMException("setRequestHeader: " + e.getMessage(), DOMException.SYNTAX_ERROR);
    }
  }

  /** The request with its body: a document, or anything that {@code fetch} takes. */
  FetchRequest complete(@Nullable Object body, boolean withCredentials) {
    if (body != null && !HttpSyntax.isReading(request.method())) {
      ExtractedBody extracted =
          body instanceof Document document
              ? XhrDocuments.serialize(document)
              : ExtractedBody.of(body);
      request.body(extracted.bytes());
      declareType(
          extracted,
          body instanceof Document || body instanceof String || body instanceof URLSearchParams);
    }
    return request.headers(headers.toList()).crossOrigin(withCredentials ? "use-credentials" : "");
  }

  private void declareType(ExtractedBody body, boolean isText) {
    String own = headers.get("Content-Type");
    if (own == null) {
      headers.suggestType(body.type());
      return;
    }
    MimeType type = MimeType.parse(own);
    String charset = type == null ? null : type.parameters().get("charset");
    if (isText && type != null && charset != null && !Ascii.equalsIgnoreCase(charset, "UTF-8")) {
      headers.set("Content-Type", type.withCharset("UTF-8").toString());
    }
  }
}
