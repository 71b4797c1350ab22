package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.url.PercentEncoding;
import dev.pollard.html.scripting.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#navigate-to-a-javascript:-url">Runs a script in a URL</a>.
 */
final class JavaScriptUrls {
  private JavaScriptUrls() {}

  /** If the script gives a string, that is the markup of the next page. */
  static void run(BrowsingContext context, PageSource source) {
    Page page = context.page();
    Object result = evaluate(page, source);
    if (!page.isActive() || context.navigation().isOngoing()) {
      return;
    }
    if (result instanceof String markup) {
      PageSource made = PageSource.ofMarkup(DocumentURLs.url(page.document()), markup, page);
      context.navigation().load(new HistoryEntry(made), /* replace= */ true, /* byPage= */ true);
    } else if (page.load().isInitialBlank()) {
      FrameContent.fireLoad(context);
    }
  }

  private static @Nullable Object evaluate(Page page, PageSource source) {
    PageSource.Initiator initiator = source.initiator();
    boolean allowed = initiator == null || initiator.client().origin().equals(page.origin());
    if (!allowed || !page.isScriptingEnabled()) {
      return null;
    }
    String code =
        PercentEncoding.decodeToString(source.url().href().substring("javascript:".length()));
    try {
      return page.realm().evaluate(page.inlineSource(code, 1));
    } catch (ScriptException e) {
      page.reportException(e);
      return null;
    }
  }
}
