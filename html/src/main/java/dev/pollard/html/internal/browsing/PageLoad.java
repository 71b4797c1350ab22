package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.EventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.events.PageTransitionEvent;
import dev.pollard.html.events.PageTransitionEventInit;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.elements.PageElements;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.forms.SavedControls;
import dev.pollard.html.internal.handlers.HandlerAttributes;
import dev.pollard.html.internal.loop.Once;
import dev.pollard.html.internal.scripts.ScriptedParser;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A document's life in its window: from its making, through the {@code load} event, to its end. */
public final class PageLoad {
  private final BrowsingContext context;
  private final Document document;
  private final @Nullable FetchResponse response;
  private final PageSource.@Nullable Initiator initiator;
  private final Environment page;
  private ReferrerPolicy referrerPolicy = ReferrerPolicy.UNSET;
  private boolean initialBlank;
  private boolean awaitingLoadEvent;
  private boolean finished;
  private boolean reopened;
  private final NavigationType navigationType;
  private boolean showing;
  private boolean hidden;
  private boolean inFrameLoadEvent;
  private boolean frameLoadEventMuted;
  private @Nullable Double contentLoadedAt;
  private @Nullable Double loadedAt;
  private int delays;
  private int unloading;

  /** Makes the document and puts it in the context, in place of the one before. */
  private PageLoad(
      BrowsingContext context,
      HistoryEntry entry,
      PageContent content,
      @Nullable Environment before) {
    this.context = context;
    document = content.newDocument();
    response = content.response();
    navigationType = entry.arrival;
    initiator = entry.source.initiator();
    Set<Sandbox> sandbox = context.sandboxForNewPage();
    boolean opaque = content == PageContent.ERROR_PAGE || sandbox.contains(Sandbox.ORIGIN);
    Origin origin = opaque ? Origin.opaque() : originOf(entry.url);
    if (before != null
        && before.load().initialBlank
        && before.origin().equals(origin)
        && before.sandbox().equals(sandbox)) {
      // What the creator put on the window while the page was on its way stays there.
      page = before;
      before.load().abandon();
      before.setLoad(this);
    } else {
      if (before != null) {
        before.discard();
        before.releaseWindow();
      }
      page = new Environment(context, origin, sandbox, this);
      page.takeWindow();
    }
    attachDocument(entry.url);
  }

  static void showInitialBlank(BrowsingContext context, @Nullable Environment creator) {
    FetchRequest request = context.navigation().requestFor(UrlRecord.ABOUT_BLANK);
    HistoryEntry entry = new HistoryEntry(PageSource.of(request, creator));
    context.history().activate(entry, /* replace= */ true);
    PageLoad load = new PageLoad(context, entry, PageContent.BLANK, null);
    load.initialBlank = true;
    load.finished = true;
    PageContent.buildBlank(load.document);
  }

  static void show(BrowsingContext context, HistoryEntry entry, PageContent content) {
    PageLoad load = new PageLoad(context, entry, content, context.page());
    Environment page = load.page;
    Readiness.reset(load.document);
    load.applyHeaders();
    ScriptedParser parser;
    try {
      parser = content.begin(page, load.parentEncoding());
    } catch (DOMException e) {
      load.failed(e);
      return;
    }
    if (context.isMain()) {
      page.runAndReport(() -> page.options().getPageListener().accept(page.window()));
    }
    parser.resume();
  }

  private Origin originOf(UrlRecord url) {
    if (url.scheme().equals("blob")) {
      return Objects.requireNonNullElseGet(
          context.group().network().blobUrls().originOf(url), Origin::opaque);
    }
    // With an initiator and no response, the page is about:blank, a srcdoc or a script's result.
    return response == null && initiator != null
        ? initiator.client().origin()
        : Origin.of(url.href());
  }

  private void attachDocument(UrlRecord url) {
    DocumentState state = Tree.state(document);
    state.window = page.window();
    state.global = page;
    state.scripting = page.isScriptingEnabled();
    if (state.scripting) {
      state.addObserver(HandlerAttributes.OBSERVER);
    }
    state.addObserver(PageElements.OBSERVER);
    DocumentURLs.setUrl(document, url);
    if (response == null && initiator != null) {
      DocumentURLs.setCreatorBase(document, initiator.baseUrl());
      referrerPolicy = initiator.client().referrerPolicy();
    }
  }

  private void applyHeaders() {
    if (response != null) {
      setReferrerPolicy(ReferrerPolicy.fromHeader(response.headers().get("Referrer-Policy")));
      String refresh = response.headers().get("Refresh");
      if (refresh != null) {
        Refresh.declare(page, refresh);
      }
    }
  }

  private @Nullable Encoding parentEncoding() {
    BrowsingContext parent = context.parent();
    boolean inherits = parent != null && parent.page().origin().equals(page.origin());
    return parent != null && inherits ? DocumentURLs.encoding(parent.page().document()) : null;
  }

  public Document document() {
    return document;
  }

  /** Null unless the page was fetched. */
  public @Nullable FetchResponse response() {
    return response;
  }

  public String referrer() {
    if (response != null) {
      return response.referrer();
    }
    return initiator == null ? "" : initiator.client().url().withFragment(null).href();
  }

  FetchClient fetchClient() {
    UrlRecord url = DocumentURLs.url(document);
    if (url.scheme().equals("about") && initiator != null) {
      url = initiator.client().url();
    }
    Environment top = context.parent() == null ? page : context.top().page();
    return new FetchClient(page.origin(), url, top.origin(), referrerPolicy);
  }

  void setReferrerPolicy(ReferrerPolicy policy) {
    referrerPolicy = policy.or(referrerPolicy);
  }

  boolean isInitialBlank() {
    return initialBlank;
  }

  /** Whether the {@code load} event has been fired. */
  public boolean isFinished() {
    return finished;
  }

  /** When {@code DOMContentLoaded} was fired, on the page's clock; null before. */
  public @Nullable Double contentLoadedAt() {
    return contentLoadedAt;
  }

  /** When {@code load} was fired, likewise. */
  public @Nullable Double loadedAt() {
    return loadedAt;
  }

  /** Whether {@code document.open} has started a round of loading that is not over. */
  boolean isReopened() {
    return reopened;
  }

  public boolean isUnloading() {
    return unloading > 0;
  }

  /** Readies the page for another round of loading, after {@code document.open}. */
  public void reopen() {
    initialBlank = false;
    awaitingLoadEvent = false;
    frameLoadEventMuted = inFrameLoadEvent;
    reopened = true;
    context.navigation().stop();
  }

  Runnable delay() {
    delays++;
    return Once.of(
        () -> {
          delays--;
          queueLoadEventIfDue();
        });
  }

  /** Called once the document is parsed and its deferred scripts have run. */
  public void contentLoaded() {
    page.queueTask(
        () -> {
          TargetElement.update(document);
          contentLoadedAt = page.now();
          Events.fire(document, "DOMContentLoaded", Events.BUBBLES);
        });
    awaitingLoadEvent = true;
    queueLoadEventIfDue();
  }

  /**
   * Goes on loading after a navigation that brought no page. A browser would leave the page cut
   * off.
   */
  void resumeSoon() {
    page.queueTask(
        () -> {
          ScriptedParser.resume(document);
          queueLoadEventIfDue();
        });
  }

  private void queueLoadEventIfDue() {
    if (awaitingLoadEvent && delays == 0) {
      page.queueTask(this::fireLoadEventIfDue);
    }
  }

  private void fireLoadEventIfDue() {
    if (!awaitingLoadEvent || delays > 0 || context.navigation().isOngoing()) {
      return;
    }
    awaitingLoadEvent = false;
    loadedAt = page.now();
    Readiness.update(document, Readiness.COMPLETE);
    if (page.isActive()) {
      Events.fire(page.window(), new Event("load"), document);
      SavedControls saved = context.history().active().source.savedControls;
      if (saved != null) {
        saved.restore(document);
      }
      setShowing(true);
      finish();
    }
  }

  /** Ends a load whose parser was aborted. The page gets no {@code load} event. */
  public void stopped() {
    Readiness.update(document, Readiness.INTERACTIVE);
    Readiness.update(document, Readiness.COMPLETE);
    finish();
  }

  /** Ends a load whose document is past one of the parser's limits. */
  public void failed(RuntimeException cause) {
    context
        .navigation()
        .setFailure(
            page.reports()
                .reportLoadFailure(
                    DocumentURLs.url(document), String.valueOf(cause.getMessage()), cause));
    stopped();
  }

  /** <a href="https://html.spec.whatwg.org/#completely-finish-loading">Finishes loading</a>. */
  private void finish() {
    reopened = false;
    if (!finished) {
      finished = true;
      Refresh.start(page);
    }
    if (!frameLoadEventMuted && page.isActive()) {
      FrameContent.fireLoad(context);
    }
    FrameContent.loadingChanged(context);
  }

  void whileFrameLoadEventFires(Runnable steps) {
    inFrameLoadEvent = true;
    try {
      steps.run();
    } finally {
      inFrameLoadEvent = false;
    }
  }

  void whileUnloading(Runnable steps) {
    unloading++;
    try {
      steps.run();
    } finally {
      unloading--;
    }
  }

  void setShowing(boolean shown) {
    if (showing != shown && page.isActive()) {
      showing = shown;
      PageTransitionEventInit init =
          PageTransitionEventInit.builder().bubbles(true).cancelable(true).build();
      Events.fire(
          page.window(), new PageTransitionEvent(shown ? "pageshow" : "pagehide", init), document);
    }
  }

  public NavigationType navigationType() {
    return navigationType;
  }

  boolean isHidden() {
    return hidden;
  }

  /** Says that the page is out of sight for good, which is when pages send what they have kept. */
  void hide() {
    if (!hidden && page.isActive()) {
      hidden = true;
      Events.fire(
          document, new Event("visibilitychange", EventInit.builder().bubbles(true).build()));
    }
  }

  /** Takes the document out of its window, and ends its frames. */
  void abandon() {
    awaitingLoadEvent = false;
    ScriptedParser.abort(document);
    page.frames().all().forEach(BrowsingContext::destroy);
    DocumentState state = Tree.state(document);
    state.window = null;
    state.scripting = false;
  }
}
