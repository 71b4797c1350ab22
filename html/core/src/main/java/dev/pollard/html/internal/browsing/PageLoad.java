package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.fetch.FetchClient;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.forms.SavedControls;
import dev.pollard.html.internal.loop.Once;
import dev.pollard.html.internal.scripts.ScriptedParser;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The loading of a document in its window: where it came from, and its way to the {@code load}
 * event.
 */
public final class PageLoad {
  private final BrowsingContext context;
  private final Document document;
  private @Nullable FetchResponse response;
  private final PageSource.@Nullable Initiator initiator;
  private final Page page;
  private final PagePresence presence;
  private ReferrerPolicy referrerPolicy = ReferrerPolicy.UNSET;
  private boolean initialBlank;
  private boolean awaitingLoadEvent;
  private boolean finished;
  private boolean reopened;
  private final NavigationType navigationType;
  private boolean inFrameLoadEvent;
  private boolean frameLoadEventMuted;
  private @Nullable Double contentLoadedAt;
  private @Nullable Double loadedAt;
  private int delays;

  /** The page is made from the load, since each refers to the other. */
  PageLoad(
      BrowsingContext context,
      HistoryEntry entry,
      PageContent content,
      Function<PageLoad, Page> makePage) {
    this.context = context;
    document = content.newDocument();
    response = content.response();
    navigationType = entry.arrival;
    initiator = entry.source.initiator();
    page = makePage.apply(this);
    presence = new PagePresence(page, document);
  }

  Page page() {
    return page;
  }

  public PagePresence presence() {
    return presence;
  }

  public Document document() {
    return document;
  }

  /** Null unless the page was fetched. */
  public @Nullable FetchResponse response() {
    return response;
  }

  /** Takes the response once all of it has come that will, and reports it if it was cut short. */
  void responseEnded(FetchResponse whole) {
    response = whole;
    IOException cut = whole.truncation();
    if (cut != null) {
      page.reports()
          .reportLoadFailure(
              whole.url(),
              "the page was cut short after " + whole.body().length + " bytes: " + cut.getMessage(),
              cut);
    }
  }

  public String referrer() {
    if (response != null) {
      return response.referrer();
    }
    if (initiator == null) {
      return "";
    } else if (initialBlank) {
      return initiator.client().url().withFragment(null).href();
    }
    // A page that was not fetched counts as another origin, which is told no more than the root.
    return initiator.client().origin().isOpaque() ? "" : initiator.client().origin() + "/";
  }

  FetchClient fetchClient() {
    UrlRecord url = DocumentURLs.url(document);
    if (url.scheme().equals("about") && initiator != null) {
      url = initiator.client().url();
    }
    Page top = context.parent() == null ? page : context.top().page();
    return new FetchClient(page.origin(), url, top.origin(), referrerPolicy);
  }

  void setReferrerPolicy(ReferrerPolicy policy) {
    referrerPolicy = policy.or(referrerPolicy);
  }

  /** Marks the document as the one that a context starts with, which needs no loading. */
  void markInitialBlank() {
    initialBlank = true;
    finished = true;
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
          TargetElement.scrollToFragment(document);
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
      presence.setShowing(true);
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

  public NavigationType navigationType() {
    return navigationType;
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
