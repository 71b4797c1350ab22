package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.forms.SavedControls;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.LoadException;
import dev.pollard.html.window.LoadStage;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#navigate">Navigates</a> one browsing context. */
public final class Navigation {
  private final BrowsingContext context;
  private @Nullable Attempt ongoing;
  private @Nullable LoadException failure;
  private long countedWait = -1;
  private int pagesThisWait;
  private int cancellations;

  /** A navigation between its start and the arrival of its page. */
  private static final class Attempt {
    final HistoryEntry entry;
    final boolean replace;

    /** Whether a page started it, and not the embedder. Only these count towards the limit. */
    final boolean byPage;

    /** False if a page that is still loading started it: a wait for that page has not failed. */
    final boolean awaited;

    @Nullable PageTransfer transfer;

    Attempt(HistoryEntry entry, boolean replace, boolean byPage, boolean awaited) {
      this.byPage = byPage;
      this.awaited = awaited;
      this.entry = entry;
      this.replace = replace;
    }
  }

  Navigation(BrowsingContext context) {
    this.context = context;
  }

  /** A request for a page of this context. */
  public FetchRequest requestFor(UrlRecord url) {
    return new FetchRequest(url, context.container() == null ? "document" : "iframe");
  }

  public void navigate(UrlRecord url, @Nullable Page initiator, boolean replace) {
    navigate(PageSource.of(requestFor(url), initiator), replace);
  }

  /** Navigates for the script of a page, or throws if that page may not do so. */
  public void navigateFor(Page initiator, UrlRecord url, boolean replace) {
    if (!Targets.mayNavigate(initiator, context)) {
      throw new DOMException(
          "location: the page at "
              + initiator.document().getURL()
              + " may not navigate this window",
          DOMException.SECURITY_ERROR);
    }
    navigate(url, initiator, replace);
  }

  /** Goes to a fragment at once, or starts loading a page. */
  public void navigate(PageSource source, boolean replace) {
    Page page = context.page();
    if (context.isClosed() || page.load().presence().isUnloading()) {
      return;
    }
    failure = null;
    UrlRecord url = source.url();
    UrlRecord current = DocumentURLs.url(page.document());
    boolean replaces = replace || page.load().isInitialBlank() || url.equals(current);
    if (url.scheme().equals("javascript")) {
      int before = cancellations;
      page.queueTask(
          () -> {
            if (cancellations == before) {
              JavaScriptUrls.run(context, source);
            }
          });
    } else if (source.isPlainGet()
        && url.fragment() != null
        && url.equalsIgnoringFragment(current)) {
      context.history().navigateToFragment(url, replaces);
    } else {
      load(new HistoryEntry(source), replaces, source.initiator() != null);
    }
  }

  public void reload() {
    if (!context.isClosed() && !context.page().load().presence().isUnloading()) {
      load(context.history().active(), /* replace= */ true, context.page().isRunningScript());
    }
  }

  /** Starts loading the entry's page, in place of any that was on its way. */
  void load(HistoryEntry entry, boolean replace, boolean byPage) {
    boolean awaited = !byPage || context.page().load().isFinished();
    Attempt attempt = new Attempt(entry, replace, byPage, awaited);
    cancel();
    ongoing = attempt;
    failure = null;
    FrameContent.loadingChanged(context);
    context.page().queueTask(() -> fetch(attempt));
  }

  /** Whether a page is on its way or has not finished loading. */
  public boolean isLoading() {
    return !context.isDestroyed()
        && (ongoing != null
            || !context.page().load().isFinished()
            || context.history().isTraversing());
  }

  /** Whether the page that was last asked for has come at least this far. */
  public boolean hasReached(LoadStage stage) {
    return !isLoading()
        || (ongoing == null
            && !context.history().isTraversing()
            && (stage == LoadStage.STARTED
                || (stage == LoadStage.PARSED && context.page().load().contentLoadedAt() != null)));
  }

  /** Whether another page is on its way, during which the present one gets no further. */
  public boolean isOngoing() {
    return ongoing != null;
  }

  /** Why the last navigation brought no page, or null. Each failure is given once. */
  public @Nullable LoadException takeFailure() {
    LoadException taken = failure;
    failure = null;
    return taken;
  }

  void setFailure(LoadException failure) {
    this.failure = failure;
  }

  /** Calls off the navigation that is under way, if any is. */
  public void stop() {
    if (ongoing != null) {
      context.page().load().resumeSoon();
    }
    cancel();
    FrameContent.loadingChanged(context);
  }

  /** Calls off the navigation to this source, unless its request has been sent. */
  void withdraw(PageSource source) {
    if (ongoing != null && ongoing.entry.source == source && ongoing.transfer == null) {
      stop();
    }
  }

  private void cancel() {
    cancellations++;
    if (ongoing != null && ongoing.transfer != null) {
      ongoing.transfer.cancel();
    }
    ongoing = null;
  }

  private void fetch(Attempt attempt) {
    if (attempt == ongoing) {
      Unloading.announce(context);
    }
    if (attempt != ongoing) {
      return;
    }
    PageSource source = attempt.entry.source;
    if (attempt.byPage && isPastLimit()) {
      int limit = context.group().options().getLimits().getMaxNavigations();
      stop();
      report(
          attempt,
          "pages have navigated " + limit + " times during one wait, which is the limit",
          null);
    } else if (source.markup() != null
        || source.givenResponse() != null
        || attempt.entry.url.matchesAboutBlank()) {
      receive(attempt, source.givenResponse());
    } else {
      send(attempt, attempt.entry.request(), source.initiator());
    }
  }

  private boolean isPastLimit() {
    BrowsingGroup group = context.group();
    if (countedWait != group.waits()) {
      countedWait = group.waits();
      pagesThisWait = 0;
    }
    return ++pagesThisWait > group.options().getLimits().getMaxNavigations();
  }

  private void send(
      Attempt attempt, FetchRequest request, PageSource.@Nullable Initiator initiator) {
    attempt.transfer =
        new PageTransfer(
            context.group(),
            request,
            initiator == null ? null : initiator.client(),
            (response, error) -> {
              if (attempt == ongoing && error != null) {
                fail(attempt, String.valueOf(error.getMessage()), error);
              } else if (attempt == ongoing) {
                receive(attempt, response);
              }
            });
  }

  private void receive(Attempt attempt, @Nullable FetchResponse response) {
    if (response != null && (response.status() == 204 || response.status() == 205)) {
      stop();
      return;
    }
    PageContent content = PageContent.of(attempt.entry.source, response);
    if (attempt.transfer != null && attempt.transfer.isUnfinished()) {
      content.continueWith(attempt.transfer);
    }
    if (response != null && content.isDownload()) {
      download(attempt, response, content.contentType());
    } else if (response != null && FramingPolicy.forbids(response, context)) {
      fail(attempt, "it does not allow being shown in this frame", null);
    } else {
      if (response != null && response.redirected()) {
        attempt.entry.url = response.url();
        attempt.entry.source.forgetBody();
      }
      commit(attempt, content);
    }
  }

  /** An embedder who asked for a page, and takes no downloads, is told that none came. */
  private void download(Attempt attempt, FetchResponse response, String type) {
    stop();
    String refusal = context.group().downloads().accept(context.page(), response, "");
    if (refusal != null) {
      report(attempt, refusal, null);
    } else if (attempt.entry.source.initiator() == null
        && context.group().options().getDownloadListener() == null) {
      report(attempt, "it is a download of type " + type + ", not a page", null);
    }
  }

  /** A frame shows an error page, as in a browser. A window keeps its page, which helps more. */
  private void fail(Attempt attempt, String reason, @Nullable Throwable cause) {
    if (context.container() == null) {
      stop();
    } else {
      commit(attempt, PageContent.ERROR_PAGE);
    }
    report(attempt, reason, cause);
  }

  private void report(Attempt attempt, String reason, @Nullable Throwable cause) {
    LoadException reported =
        context.page().reports().reportLoadFailure(attempt.entry.url, reason, cause);
    failure = attempt.awaited ? reported : null;
  }

  private void commit(Attempt attempt, PageContent content) {
    Unloading.unload(context);
    if (attempt == ongoing) {
      ongoing = null;
      PageSource left = context.history().active().source;
      boolean reloads = left == attempt.entry.source;
      left.savedControls = reloads ? null : new SavedControls(context.page().document());
      context.history().activate(attempt.entry, attempt.replace);
      DocumentCreation.show(context, attempt.entry, content);
    }
  }
}
