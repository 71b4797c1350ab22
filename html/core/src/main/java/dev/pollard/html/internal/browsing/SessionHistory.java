package dev.pollard.html.internal.browsing;

import dev.pollard.events.internal.Events;
import dev.pollard.html.events.HashChangeEvent;
import dev.pollard.html.events.HashChangeEventInit;
import dev.pollard.html.events.PopStateEvent;
import dev.pollard.html.events.PopStateEventInit;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.messaging.ClonedValue;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one browsing context. Their steps put them in one order with those of the other
 * frames of the window, as in the standard's <a
 * href="https://html.spec.whatwg.org/#navigation-and-session-history">joint history</a>.
 */
public final class SessionHistory {
  /** As in browsers. It also bounds what a page that pushes states for ever can hold on to. */
  private static final int MOST_ENTRIES = 50;

  private final BrowsingContext context;
  private final List<HistoryEntry> entries = new ArrayList<>();
  private int index;

  /** Used in the top-level context only. */
  private int currentStep;

  /** All the steps between these stay in the history, even those of frames that are gone. */
  private int firstStep;

  private int lastStep;
  private int queuedTraversals;

  /** Whether a traversal has set out for another page while more are queued behind it. */
  private boolean leavingPage;

  /** The page's copy of the active entry's state, made on first use. */
  private ClonedValue.@Nullable Received state;

  SessionHistory(BrowsingContext context) {
    this.context = context;
  }

  public HistoryEntry active() {
    return entries.get(index);
  }

  public @Nullable Object state() {
    if (state == null) {
      state = active().state.copyFor(context.page());
    }
    return state.data();
  }

  public int length() {
    SessionHistory top = context.top().history();
    return top.lastStep - top.firstStep + 1;
  }

  /** Makes an entry the active one. It may be new, or one that the history holds. */
  void activate(HistoryEntry entry, boolean replace) {
    state = null;
    if (!entries.isEmpty() && active() != entry) {
      keepScrollPosition(entry);
    }
    if (entries.contains(entry)) {
      entry.arrival = entry == active() ? NavigationType.RELOAD : NavigationType.BACK_FORWARD;
      index = entries.indexOf(entry);
    } else if (entries.isEmpty()) {
      entries.add(entry); // At step 0: a frame shows its first page at every earlier step too.
    } else if (replace) {
      entry.step = active().step;
      entries.set(index, entry);
    } else {
      push(entry);
    }
  }

  private void push(HistoryEntry entry) {
    SessionHistory top = context.top().history();
    for (BrowsingContext each : context.top().inclusiveDescendants()) {
      SessionHistory history = each.history();
      history.entries.subList(history.index + 1, history.entries.size()).clear();
    }
    entry.step = ++top.currentStep;
    top.lastStep = entry.step;
    top.firstStep = Math.max(top.firstStep, entry.step + 1 - MOST_ENTRIES);
    entries.add(entry);
    if (entries.size() > MOST_ENTRIES) {
      entries.remove(0);
    }
    index = entries.size() - 1;
  }

  /** {@code pushState} and {@code replaceState}, once their arguments are checked. */
  public void update(UrlRecord url, ClonedValue newState, boolean replace) {
    HistoryEntry entry = active().next(url, newState);
    entry.rewritten = true;
    activate(entry, replace || context.page().load().isInitialBlank());
    DocumentURLs.setUrl(context.page().document(), url);
  }

  /** Changes the URL of the active entry and its document, and nothing else. */
  public void replaceUrl(UrlRecord url) {
    active().url = url;
    DocumentURLs.setUrl(context.page().document(), url);
  }

  void navigateToFragment(UrlRecord url, boolean replace) {
    moveWithinPage(active().next(url, ClonedValue.NULL), replace);
  }

  /** Goes back or forward, in a later task. */
  public void traverseBy(int delta) {
    BrowsingContext top = context.top();
    Page source = context.page();
    top.history().queuedTraversals++;
    boolean byScript = source.isRunningScript();
    top.group()
        .loop()
        .queueTask(top.group(), () -> top.history().applyDelta(delta, source, byScript));
  }

  boolean isTraversing() {
    return queuedTraversals > 0;
  }

  private void applyDelta(int delta, Page source, boolean byScript) {
    // As in Chromium, a page that an earlier traversal is already leaving has no further say.
    boolean overtaken = byScript && leavingPage;
    if (--queuedTraversals == 0) {
      leavingPage = false;
    }
    long target = (long) currentStep + delta;
    if (context.isClosed() || overtaken || target < firstStep || target > lastStep) {
      return;
    }
    int step = (int) target;
    if (!source.isSandboxed(Sandbox.NAVIGATION) || changesOnlyWhatItMay(source, step)) {
      leavingPage = queuedTraversals > 0 && entryAt(step).source != active().source;
      currentStep = step;
      applyStep(step, byScript);
    }
  }

  private boolean changesOnlyWhatItMay(Page source, int step) {
    return context.inclusiveDescendants().stream()
        .allMatch(
            each ->
                each.history().entryAt(step) == each.history().active()
                    || Targets.mayNavigate(source, each));
  }

  private HistoryEntry entryAt(int step) {
    HistoryEntry found = entries.get(0);
    for (HistoryEntry entry : entries) {
      found = entry.step <= step ? entry : found;
    }
    return found;
  }

  private void applyStep(int step, boolean byScript) {
    HistoryEntry target = entryAt(step);
    if (target.source != active().source) {
      context.navigation().load(target, /* replace= */ true, byScript);
      return;
    }
    if (target != active()) {
      context.navigation().stop();
      moveWithinPage(target, /* replace= */ true);
    }
    context.page().frames().all().forEach(frame -> frame.history().applyStep(step, byScript));
  }

  /** Positions are kept within one page only, since they would keep its document alive. */
  private void keepScrollPosition(HistoryEntry next) {
    if (next.source == active().source) {
      active().restoreScrolling =
          Layouts.engine()
              .map(engine -> engine.keepScrollPosition(context.page().document()))
              .orElse(null);
    } else {
      entries.forEach(entry -> entry.restoreScrolling = null);
    }
  }

  private void moveWithinPage(HistoryEntry entry, boolean replace) {
    Page page = context.page();
    UrlRecord oldUrl = DocumentURLs.url(page.document());
    activate(entry, replace);
    DocumentURLs.setUrl(page.document(), entry.url);
    TargetElement.update(page.document());
    Runnable restoreScrolling = entry.restoreScrolling;
    if (restoreScrolling == null) {
      TargetElement.scrollToFragment(page.document());
    }
    Window window = page.window();
    Events.fire(
        window, new PopStateEvent("popstate", PopStateEventInit.builder().state(state()).build()));
    if (restoreScrolling != null && !entry.hasManualScrolling() && entry == active()) {
      restoreScrolling.run();
    }
    if (!Objects.equals(oldUrl.fragment(), entry.url.fragment())) {
      HashChangeEventInit init =
          HashChangeEventInit.builder().oldURL(oldUrl.href()).newURL(entry.url.href()).build();
      page.queueTask(() -> Events.fire(window, new HashChangeEvent("hashchange", init)));
    }
  }
}
