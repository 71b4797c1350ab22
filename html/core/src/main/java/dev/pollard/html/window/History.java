package dev.pollard.html.window;

import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.SessionHistory;
import dev.pollard.html.internal.messaging.ClonedValue;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pages that a window and its frames have shown. Going back or forward takes place during the
 * next wait, and loads a page anew. Every method throws a {@code SecurityError} once the page that
 * this object came from has been left.
 *
 * @see <a href="https://html.spec.whatwg.org/#the-history-interface">HTML</a>
 */
public final class History extends PlatformObject {
  private final Page page;

  History(Page page) {
    this.page = page;
  }

  /** The number of entries. */
  public int getLength() {
    return entries("length").length();
  }

  /** What was given to {@link #pushState} or {@link #replaceState} for this entry, or null. */
  public @Nullable Object getState() {
    return entries("state").state();
  }

  /** {@code "auto"} or {@code "manual"}. The first restores the scroll position within a page. */
  public String getScrollRestoration() {
    return entries("scrollRestoration").active().hasManualScrolling() ? "manual" : "auto";
  }

  public void setScrollRestoration(String mode) {
    entries("scrollRestoration").active().setManualScrolling(mode.equals("manual"));
  }

  /** Moves by that many entries, if there are that many. With 0, reloads the page. */
  public void go(int delta) {
    SessionHistory entries = entries("go");
    if (delta == 0) {
      page.context().navigation().reload();
    } else {
      entries.traverseBy(delta);
    }
  }

  /** The same as {@code go(-1)}. */
  public void back() {
    go(-1);
  }

  /** The same as {@code go(1)}. */
  public void forward() {
    go(1);
  }

  /**
   * Adds an entry without loading anything.
   *
   * @param state a script's value is cloned; a Java value is kept as it is
   * @param unused ignored, as in browsers
   * @param url the new URL, or null to keep the present one
   * @throws DOMException {@code SecurityError} if the URL is not valid or is of another origin
   */
  public void pushState(@Nullable Object state, String unused, @Nullable String url) {
    update("pushState", state, url, /* replace= */ false);
  }

  /** As {@link #pushState}, but changes the present entry. */
  public void replaceState(@Nullable Object state, String unused, @Nullable String url) {
    update("replaceState", state, url, /* replace= */ true);
  }

  private void update(
      String operation, @Nullable Object state, @Nullable String url, boolean replace) {
    SessionHistory entries = entries(operation);
    ClonedValue snapshot = ClonedValue.of(page, state, List.of());
    UrlRecord current = DocumentURLs.url(page.document());
    UrlRecord target =
        url == null || url.isEmpty() ? current : DocumentURLs.parse(page.document(), url);
    if (target == null || !canRewrite(current, target)) {
      throw new DOMException(
          operation + ": the page at " + current + " cannot take the URL \"" + url + "\"",
          DOMException.SECURITY_ERROR);
    }
    entries.update(target, snapshot, replace);
  }

  /**
   * <a href="https://html.spec.whatwg.org/#can-have-its-url-rewritten">Which parts may differ</a>.
   */
  private static boolean canRewrite(UrlRecord from, UrlRecord to) {
    if (from.isHttp()) {
      return to.isHttp()
          && Objects.equals(from.originRoot(), to.originRoot())
          && from.username().equals(to.username())
          && from.password().equals(to.password());
    }
    return from.scheme().equals("file")
        ? from.withQuery(null).equalsIgnoringFragment(to.withQuery(null))
        : from.equalsIgnoringFragment(to);
  }

  private SessionHistory entries(String operation) {
    if (!page.isActive()) {
      throw new DOMException(operation + ": the page has been left", DOMException.SECURITY_ERROR);
    }
    return page.context().history();
  }
}
