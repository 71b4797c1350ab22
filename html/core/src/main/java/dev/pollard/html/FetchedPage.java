package dev.pollard.html;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.http.TruncatedBodyException;
import dev.pollard.html.net.CookieJar;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;

/** What a {@link PageRequest} brought. */
public final class FetchedPage {
  private final FetchResponse response;
  private final CookieJar cookies;
  private final ParseOptions options;

  FetchedPage(FetchResponse response, CookieJar cookies, ParseOptions options) {
    this.response = response;
    this.cookies = cookies;
    this.options = options;
  }

  /** The URL at which the redirects ended. */
  public String getUrl() {
    return response.url().withoutCredentials().href();
  }

  /** The status, the headers and the body. */
  public ResourceResponse getResponse() {
    return response.toResourceResponse();
  }

  /** The request's jar, with the cookies that the responses set. */
  public CookieJar getCookies() {
    return cookies;
  }

  /** Parses the body as HTML, at its URL and in the encoding that a browser would choose. */
  public HTMLDocument parse() {
    return parse(getResponse(), options.toBuilder().url(getUrl()).build());
  }

  /** Parses the body in the options' charset, or else in that of the headers. */
  static HTMLDocument parse(ResourceResponse response, ParseOptions options) {
    MimeType type = MimeType.extract(response.getHeaders().get("Content-Type"));
    Encoding given = type == null || options.encoding() != null ? null : type.encoding();
    if (given == null || given == Encoding.REPLACEMENT) {
      return Html.parse(response.getBody(), options);
    }
    return Html.parse(response.getBody(), options.toBuilder().charset(given.getName()).build());
  }

  FetchedPage requirePage() throws IOException {
    if (response.status() >= 400) {
      throw new IOException(getUrl() + ": the server answered " + getResponse());
    }
    IOException cut = response.truncation();
    if (cut != null && !TruncatedBodyException.isTolerated(cut)) {
      throw new IOException(getUrl() + ": " + cut.getMessage() + "; send() gives what came", cut);
    }
    MimeType type = response.mimeType();
    if (type == null || type.essence().equals("application/xhtml+xml")) {
      return this;
    }
    // The HTML parser would misread it: a feed's <link>, for one, would come out empty.
    if (type.isXml()) {
      throw new IOException(
          getUrl()
              + ": it is "
              + type.essence()
              + ", not HTML; give the body from send() to Xml.parse");
    }
    if (!type.essence().startsWith("text/")) {
      throw new IOException(getUrl() + ": it is " + type.essence() + ", not a page");
    }
    return this;
  }

  /** The URL and the status. */
  @Override
  public String toString() {
    return getUrl() + " -> " + response.status();
  }
}
