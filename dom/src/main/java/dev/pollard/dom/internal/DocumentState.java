package dev.pollard.dom.internal;

import dev.pollard.events.EventTarget;
import dev.pollard.webidl.internal.Global;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a document is, beside its nodes. {@link Tree#state} leads here from any node. */
public final class DocumentState {
  /** How far the document follows old browsers. */
  public enum Mode {
    NO_QUIRKS,
    LIMITED_QUIRKS,
    QUIRKS
  }

  private static final TreeObserver[] NO_OBSERVERS = {};

  public final boolean html;
  public final Generations generations = new Generations();

  public String url = "about:blank";
  public String contentType;
  public String encoding = "UTF-8";
  public Mode mode = Mode.NO_QUIRKS;

  /** Whether scripts run, which changes how {@code <noscript>} is parsed and written. */
  public boolean scripting;

  /** The window that shows the document: the last stop of its events. */
  public @Nullable EventTarget window;

  /** The window that shows the document, or whose script made it. */
  public @Nullable Global global;

  public @Nullable ElementCreator customElements;

  /** The HTML parser's limits for later markup, which clones and template contents inherit. */
  public @Nullable Object parseLimits;

  private TreeObserver[] observers = NO_OBSERVERS;

  public DocumentState(boolean html) {
    this.html = html;
    this.contentType = html ? "text/html" : "application/xml";
  }

  /**
   * Whether the document counts as a page: a window shows it, or Java made it. One that a script
   * made on the side has no styles, no focus and no top layer, as in a browser.
   */
  public boolean isPage() {
    return window != null || global == null;
  }

  /** The observers, in an array that is never changed. */
  public TreeObserver[] observers() {
    return observers;
  }

  /** Adds the observer unless it is there already. */
  public void addObserver(TreeObserver observer) {
    if (!Arrays.asList(observers).contains(observer)) {
      observers = Arrays.copyOf(observers, observers.length + 1);
      observers[observers.length - 1] = observer;
    }
  }

  public void removeObserver(TreeObserver observer) {
    observers = Arrays.stream(observers).filter(o -> o != observer).toArray(TreeObserver[]::new);
  }
}
