package dev.pollard.html.internal.browsing;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.elements.PageElements;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.handlers.HandlerAttributes;
import dev.pollard.html.internal.scripts.ScriptedParser;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#initialise-the-document-object">Makes a document</a> and
 * puts it in a browsing context, in place of the one before.
 */
final class DocumentCreation {
  private final BrowsingContext context;
  private final HistoryEntry entry;
  private final PageContent content;

  private DocumentCreation(BrowsingContext context, HistoryEntry entry, PageContent content) {
    this.context = context;
    this.entry = entry;
    this.content = content;
  }

  static void showInitialBlank(BrowsingContext context, @Nullable Page creator) {
    FetchRequest request = context.navigation().requestFor(UrlRecord.ABOUT_BLANK);
    HistoryEntry entry = new HistoryEntry(PageSource.of(request, creator));
    context.history().activate(entry, /* replace= */ true);
    PageLoad load = new DocumentCreation(context, entry, PageContent.BLANK).create(null);
    load.markInitialBlank();
    PageContent.buildBlank(load.document());
  }

  static void show(BrowsingContext context, HistoryEntry entry, PageContent content) {
    PageLoad load = new DocumentCreation(context, entry, content).create(context.page());
    Page page = load.page();
    Readiness.reset(load.document());
    applyHeaders(load);
    ScriptedParser parser;
    try {
      parser = content.begin(page, parentEncoding(page));
    } catch (DOMException e) {
      load.failed(e);
      return;
    }
    if (context.isMain()) {
      page.runAndReport(() -> page.options().getPageListener().accept(page.window()));
    }
    parser.resume();
  }

  private PageLoad create(@Nullable Page before) {
    PageLoad load = new PageLoad(context, entry, content, made -> pageFor(made, before));
    attachDocument(load);
    return load;
  }

  private Page pageFor(PageLoad load, @Nullable Page before) {
    Set<Sandbox> sandbox = context.sandboxForNewPage();
    boolean opaque = content == PageContent.ERROR_PAGE || sandbox.contains(Sandbox.ORIGIN);
    Origin origin = opaque ? Origin.opaque() : origin();
    if (before != null
        && before.load().isInitialBlank()
        && before.origin().equals(origin)
        && before.sandbox().equals(sandbox)) {
      // What the creator put on the window while the page was on its way stays there.
      before.load().abandon();
      before.setLoad(load);
      return before;
    }
    if (before != null) {
      before.discard();
      before.releaseWindow();
    }
    Page page = new Page(context, origin, sandbox, load);
    page.takeWindow();
    return page;
  }

  private Origin origin() {
    if (entry.source.blobOrigin != null) {
      return entry.source.blobOrigin;
    } else if (entry.url.scheme().equals("blob")) {
      return Objects.requireNonNullElseGet(
          context.group().network().blobUrls().originOf(entry.url), Origin::opaque);
    }
    PageSource.Initiator creator = creator();
    return creator == null ? Origin.of(entry.url.href()) : creator.client().origin();
  }

  /** The initiator of a page that has no response: about:blank, a srcdoc or a script's result. */
  private PageSource.@Nullable Initiator creator() {
    return content.response() == null ? entry.source.initiator() : null;
  }

  private void attachDocument(PageLoad load) {
    Page page = load.page();
    DocumentState state = Tree.state(load.document());
    state.window = page.window();
    state.global = page;
    state.scripting = page.isScriptingEnabled();
    if (state.scripting) {
      state.addObserver(HandlerAttributes.OBSERVER);
    }
    state.addObserver(PageElements.OBSERVER);
    DocumentURLs.setUrl(load.document(), entry.url);
    PageSource.Initiator creator = creator();
    if (creator != null) {
      DocumentURLs.setCreatorBase(load.document(), creator.baseUrl());
      load.setReferrerPolicy(creator.client().referrerPolicy());
    }
  }

  private static void applyHeaders(PageLoad load) {
    FetchResponse response = load.response();
    if (response != null) {
      load.setReferrerPolicy(ReferrerPolicy.fromHeader(response.headers().get("Referrer-Policy")));
      String refresh = response.headers().get("Refresh");
      if (refresh != null) {
        Refresh.declare(load.page(), refresh);
      }
    }
  }

  private static @Nullable Encoding parentEncoding(Page page) {
    BrowsingContext parent = page.context().parent();
    return parent != null && parent.page().origin().equals(page.origin())
        ? DocumentURLs.encoding(parent.page().document())
        : null;
  }
}
