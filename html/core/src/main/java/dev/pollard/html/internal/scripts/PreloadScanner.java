package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#speculative-html-parsing">Fetches ahead</a> while the
 * parser waits for a script, so that a page's scripts and sheets travel together and not in turn. A
 * trial parse finds them, which takes less time than the wait.
 */
final class PreloadScanner {
  private static final int MOST_REQUESTS = 200;
  private static final String CANDIDATES =
      "script[src], link[rel~=stylesheet i][href]:not([disabled])";

  private PreloadScanner() {}

  /** Starts the requests of the page's markup that its parser has not reached yet. */
  static void scan(Page page, String markup) {
    Document document = page.document();
    Document trial = HtmlSupport.get().createHtmlDocument();
    DocumentURLs.setUrl(trial, DocumentURLs.fallbackBase(document));
    Tree.state(trial).encoding = Tree.state(document).encoding;
    try {
      new HtmlParser(
              trial,
              ParseOptions.builder().limits(page.options().getParseOptions().getLimits()).build())
          .parseAll(markup);
    } catch (DOMException e) {
      return; // The real parser will meet the same limit, and report it.
    }
    Set<UrlRecord> seen = new HashSet<>();
    document.querySelectorAll(CANDIDATES).forEach(element -> seen.add(urlOf(element)));
    int started = 0;
    for (Element element : trial.querySelectorAll(CANDIDATES)) {
      FetchRequest request = requestOf(element);
      if (request != null && seen.add(request.url()) && started++ < MOST_REQUESTS) {
        page.onDiscard(page.network().preload(request, page.fetchClient()));
      }
    }
  }

  private static UrlRecord urlOf(Element element) {
    String text =
        Objects.requireNonNullElse(
            Tree.attribute(element, Tree.is(element, "link") ? "href" : "src"), "");
    UrlRecord url = Ascii.isBlank(text) ? null : DocumentURLs.parse(element, text);
    return url == null ? UrlRecord.ABOUT_BLANK : url;
  }

  /** What the element will ask the network for, or null if nothing. */
  private static @Nullable FetchRequest requestOf(Element element) {
    UrlRecord url = urlOf(element);
    // The trial runs no script, so it makes elements of what the real parser takes for text.
    if (!url.isHttp() || element.closest("noscript") != null) {
      return null;
    }
    if (Tree.is(element, "link")) {
      return PendingScript.requestFor(element, url, "style");
    }
    FetchRequest request = PendingScript.requestFor(element, url, "script");
    ScriptKind kind = Tree.is(element, "script") ? ScriptKind.of(element) : null;
    if (kind == ScriptKind.MODULE) {
      return request.mode() == FetchRequest.Mode.CORS ? request : request.crossOrigin("anonymous");
    }
    return kind == ScriptKind.CLASSIC && !Tree.hasAttribute(element, "nomodule") ? request : null;
  }
}
