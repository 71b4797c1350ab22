package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#dom-document-cookie">{@code document.cookie}</a>. */
public final class DocumentCookie {
  private DocumentCookie() {}

  public static String getCookie(Document document) {
    Page page = pageWithCookies(document);
    return page == null ? "" : page.network().readCookies(page.fetchClient());
  }

  public static void setCookie(Document document, String value) {
    Page page = pageWithCookies(document);
    if (page != null) {
      page.network().writeCookie(page.fetchClient(), value);
    }
  }

  private static @Nullable Page pageWithCookies(Document document) {
    Page page = Page.of(document);
    if (page == null || !page.fetchClient().url().isHttp()) {
      return null;
    }
    if (page.origin().isOpaque()) {
      throw new DOMException("cookie: the page's origin is opaque", DOMException.SECURITY_ERROR);
    }
    return page;
  }
}
