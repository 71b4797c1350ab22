package dev.pollard.html.window;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.css.CSSStyleDeclaration;
import dev.pollard.html.css.MediaQueryList;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.BrowsingContext;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.Timers;
import dev.pollard.html.internal.browsing.WindowStorage;
import dev.pollard.html.internal.css.cascade.MediaWatch;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.messaging.WindowMessages;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.scripting.HostFunction;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.storage.Storage;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A browser tab, a popup or a frame. It loads pages, runs their timers and, if asked to, their
 * scripts.
 *
 * <pre>{@code
 * WindowOptions options = WindowOptions.builder().scripts(true).build();
 * try (Window window = Window.fromUrl("https://example.com/", options)) {
 *   String price = window.waitFor(".price").getTextContent();
 * }
 * }</pre>
 *
 * <p><b>Time.</b> A window has no thread of its own. Timers, requests and navigations make progress
 * only while its caller is in a method that waits, so between such calls the page holds still. One
 * thread at a time may use a window, its frames and its popups.
 *
 * <p><b>Navigation.</b> Like {@code window} in script, this object stays the same from page to
 * page. Listeners, timers and exposed functions belong to the page and end with it; {@link
 * WindowOptions.Builder#onNewPage} is the place to set them up for each. A document that has been
 * left can still be read and changed, but nothing in it loads or runs.
 *
 * <p>Java may reach into frames of any origin. The same-origin policy binds only script.
 *
 * @see <a href="https://html.spec.whatwg.org/#the-window-object">HTML</a>
 */
public final class Window extends EventTarget implements AutoCloseable {
  private static final SparseField<Page, Location> LOCATION = new SparseField<>();
  private static final SparseField<Page, History> HISTORY = new SparseField<>();
  private static final TargetRules RULES =
      new TargetRules() {
        @Override
        public boolean scrollsViewport(EventTarget target) {
          return true;
        }

        @Override
        public void listenerAdded(EventTarget target, String type) {
          if (type.equals("resize")) {
            // A frame follows the size of its element only once it has been measured.
            ((Window) target).context.viewport();
          }
        }
      };

  private final BrowsingContext context;

  /**
   * For the engine. Use {@link #fromUrl}, {@link #fromFile} or {@link #fromHtml}.
   *
   * @hidden
   */
  public Window(BrowsingContext context) {
    this.context = context;
  }

  // Opening

  /** Opens an empty window with the default options. */
  public static Window blank() {
    return blank(WindowOptions.DEFAULT);
  }

  /** Opens a window on {@code about:blank}. */
  public static Window blank(WindowOptions options) {
    return Opening.blank(options);
  }

  /** As {@link #fromHtml(String, WindowOptions)}, with the default options. */
  public static Window fromHtml(String markup) {
    return fromHtml(markup, WindowOptions.DEFAULT);
  }

  /** As {@link #fromHtml(String, String, WindowOptions)}, with the default options. */
  public static Window fromHtml(String markup, String url) {
    return fromHtml(markup, url, WindowOptions.DEFAULT);
  }

  /**
   * Opens a window on markup at {@code about:blank}. Such a page has no cookies, no storage and no
   * base for relative URLs; give it a URL if it needs them.
   */
  public static Window fromHtml(String markup, WindowOptions options) {
    return fromHtml(markup, "about:blank", options);
  }

  /** Opens a window on markup as if it had come from the URL, and waits for it to load. */
  public static Window fromHtml(String markup, String url, WindowOptions options) {
    return Opening.fromHtml(markup, url, options);
  }

  /**
   * Opens a window on a response as if it had come from the URL, and waits for it to load. The
   * response's headers give its type and encoding.
   */
  public static Window fromResponse(ResourceResponse response, String url, WindowOptions options) {
    return Opening.fromResponse(response, url, options);
  }

  /** As {@link #fromFile(Path, WindowOptions)}, with the default options. */
  public static Window fromFile(Path file) throws IOException {
    return fromFile(file, WindowOptions.DEFAULT);
  }

  /** Opens a window on a file, whose name gives its type, and waits for it to load. */
  public static Window fromFile(Path file, WindowOptions options) throws IOException {
    return Opening.fromFile(file, options);
  }

  /** As {@link #fromUrl(String, WindowOptions)}, with the default options. */
  public static Window fromUrl(String url) {
    return fromUrl(url, WindowOptions.DEFAULT);
  }

  /**
   * Opens a window and {@linkplain #navigate navigates} it. If that fails, the window is closed.
   */
  public static Window fromUrl(String url, WindowOptions options) {
    return Opening.fromUrl(url, options);
  }

  /**
   * Goes to an absolute URL as if it were typed into the address bar, and waits for the page as far
   * as {@link WindowOptions.Builder#openUntil} says. For a URL that a page supplied, {@link
   * Location#assign} is the safe choice: it keeps to what that page may load.
   */
  public void navigate(String url) {
    UrlRecord parsed = UrlRecord.require("navigate", url, null);
    Waiting waiting = new Waiting(this, "navigate");
    context.navigation().navigate(parsed, null, /* replace= */ false);
    waiting.untilOpen();
  }

  /**
   * As {@link #navigate}, but returns at once. The page loads during later waits, and {@link
   * #waitForLoad} throws if none came.
   */
  public void startNavigation(String url) {
    UrlRecord parsed = UrlRecord.require("startNavigation", url, null);
    if (getClosed()) {
      throw new IllegalStateException("startNavigation: the window is closed");
    }
    context.navigation().navigate(parsed, null, /* replace= */ false);
  }

  /**
   * Whether the page that was last asked for has come at least this far. It is also true if that
   * page failed to come, or the window is closed, since there is then nothing to wait for.
   */
  public boolean hasReached(LoadStage stage) {
    return context.navigation().hasReached(Objects.requireNonNull(stage, "stage"));
  }

  /**
   * Frees the window with its frames and popups, and cancels their requests. No script runs. On a
   * popup this closes just that one, and on a frame it does nothing.
   */
  @Override
  public void close() {
    if (context.isMain()) {
      context.group().close();
    } else if (context.parent() == null) {
      context.destroy();
    }
  }

  /** Whether the window was closed, or its frame removed. */
  public boolean getClosed() {
    return context.isClosed();
  }

  // Waiting

  /** As {@link #runUntilIdle(Duration)}, for at most {@link WindowLimits#getMaxClockTime()}. */
  public boolean runUntilIdle() {
    return runUntilIdle(getOptions().getLimits().getMaxClockTime());
  }

  /**
   * Runs tasks, timers and requests until none is left. It does not wait for a WebSocket or an
   * event stream that has gone silent, and it does not take a refresh that is more than ten seconds
   * away.
   *
   * @param limit how far the window's clock may move
   * @return false if it stopped at that limit or at {@link WindowLimits#getMaxRealTime()}, as it
   *     does for a page that polls for ever
   */
  public boolean runUntilIdle(Duration limit) {
    return new Waiting(this, "runUntilIdle").untilIdle(limit);
  }

  /**
   * Lets exactly this much time pass on the window's clock, and runs what falls due.
   *
   * @throws WaitException if that takes longer than the real time allowed
   */
  public void advanceClock(Duration duration) {
    new Waiting(this, "advanceClock").advance(duration);
  }

  /**
   * Waits for the {@code load} event of the page that a click, a form or {@link Location} has
   * started to load, and of any that it sends the window on to meanwhile. Returns at once if there
   * is none, and gives up on the event after {@link WindowLimits#getMaxLoadDelay()}.
   *
   * @throws LoadException if no page came; the window then keeps the one that it had
   * @throws WaitException if the page takes longer than the limits allow
   */
  public void waitForLoad() {
    new Waiting(this, "waitForLoad").untilLoaded();
  }

  /** As {@link #waitFor(String, Duration)}, for at most {@link WindowLimits#getMaxClockTime()}. */
  public Element waitFor(String selector) {
    return waitFor(selector, getOptions().getLimits().getMaxClockTime());
  }

  /**
   * Waits until the window's page, this one or a later one, has an element that matches.
   *
   * @param timeout measured on the window's clock
   * @throws WaitException if the time is up, or at once if the page has nothing left to do
   */
  public Element waitFor(String selector, Duration timeout) {
    return waitFor(selector, Element.class, timeout);
  }

  /** As {@link #waitFor(String)}, for an element that is also of the Java type. */
  public <T extends Element> T waitFor(String selector, Class<T> type) {
    return waitFor(selector, type, getOptions().getLimits().getMaxClockTime());
  }

  /** As {@link #waitFor(String, Duration)}, for an element that is also of the Java type. */
  public <T extends Element> T waitFor(String selector, Class<T> type, Duration timeout) {
    return new Waiting(this, "waitFor").untilMatch(selector, type, timeout);
  }

  /** As {@link #waitUntil(BooleanSupplier, Duration)}, for at most the clock time allowed. */
  public void waitUntil(BooleanSupplier condition) {
    waitUntil(condition, getOptions().getLimits().getMaxClockTime());
  }

  /** As {@link #waitFor(String, Duration)}, for a condition that is checked after each task. */
  public void waitUntil(BooleanSupplier condition, Duration timeout) {
    new Waiting(this, "waitUntil").until(condition, timeout, "the condition does not hold");
  }

  /**
   * Waits for a download by the window, its frames or its popups, and returns the oldest that this
   * method has not returned before.
   *
   * @throws WaitException if none comes within the limits
   */
  public Download waitForDownload() {
    return new Waiting(this, "waitForDownload").untilDownload();
  }

  /** The downloads so far, oldest first: the last 100, or fewer if they pass 256 MiB together. */
  public List<Download> getDownloads() {
    return context.group().downloads().list();
  }

  /** A line for each request, open connection, timer and task that the window still has. */
  public List<String> getPending() {
    return page().loop().describePending();
  }

  /**
   * The last 100 errors of the window, its frames and its popups that no page handled: {@link
   * ScriptException}s, unhandled rejections among them, {@link ScriptLimitException}s, {@link
   * LoadException}s, and whatever a Java callback threw.
   */
  public List<Throwable> getErrors() {
    return context.group().errors().list();
  }

  // Script

  /**
   * Runs JavaScript in the page, and the microtasks that it queues. Needs {@code
   * dev.pollard:pollard-script}.
   *
   * @return the value of the last expression, converted as {@link ScriptValue} describes
   * @throws ScriptException if the code throws or does not parse
   */
  public @Nullable Object evaluate(String code) {
    return new Scripting(this, "evaluate").evaluate(code);
  }

  /**
   * As {@link #evaluate(String)}, for a result of a known type. A number can be had as an {@code
   * Integer} or a {@code Long} if it is whole.
   *
   * @throws ClassCastException if the result is of another type, or is null
   */
  public <T> T evaluate(String code, Class<T> type) {
    return Scripting.convert(evaluate(code), type);
  }

  /**
   * Waits for a promise from {@link #evaluate}, or for a future from one of this window's APIs, and
   * returns its value. Anything else is returned as it is.
   *
   * @throws ScriptException if the promise is rejected
   * @throws WaitException if it is not settled within the limits
   */
  public @Nullable Object await(@Nullable Object promise) {
    return new Scripting(this, "await").await(promise);
  }

  /** Gives the page a global function that calls Java. */
  public void expose(String name, HostFunction function) {
    new Scripting(this, "expose").define(name, Objects.requireNonNull(function, "function"));
  }

  /** Gives the page a global variable, converted as {@link ScriptValue} describes. */
  public void setGlobal(String name, @Nullable Object value) {
    new Scripting(this, "setGlobal").define(name, value);
  }

  // The page

  /** The document that the window shows now. */
  public Document getDocument() {
    return page().document();
  }

  /**
   * As {@link #getDocument}, with the members that HTML adds, such as cookies and the focus.
   *
   * @throws IllegalStateException if the window shows an XML document
   */
  public HTMLDocument getHTMLDocument() {
    if (getDocument() instanceof HTMLDocument document) {
      return document;
    }
    throw new IllegalStateException(
        "getHTMLDocument: " + getDocument().getURL() + " is " + getDocument().getContentType());
  }

  /** The response that the document came in, whatever its status; null if it was not fetched. */
  public @Nullable ResourceResponse getResponse() {
    FetchResponse response = page().load().response();
    return response == null ? null : response.toResourceResponse();
  }

  public Location getLocation() {
    return LOCATION.getOrCreate(page(), Location::new);
  }

  public History getHistory() {
    return HISTORY.getOrCreate(page(), History::new);
  }

  /** The page's origin, such as {@code https://example.com}; {@code "null"} if it is opaque. */
  public String getOrigin() {
    return page().origin().toString();
  }

  /**
   * The items that the page's origin has in the window's {@link Profile}.
   *
   * @throws DOMException {@code SecurityError} if the origin is opaque, as at {@code about:blank}
   */
  public Storage getLocalStorage() {
    return WindowStorage.local(page());
  }

  /** As {@link #getLocalStorage}, for the items that last as long as the top-level window. */
  public Storage getSessionStorage() {
    return WindowStorage.session(page());
  }

  /** The window's profile: the one in its options, or else its own. */
  public Profile getProfile() {
    return context.group().profile();
  }

  public WindowOptions getOptions() {
    return context.group().options();
  }

  /**
   * The window's size. A frame's is that of its element's box, or without {@code pollard-layout}
   * what its attributes say.
   */
  public Viewport getViewport() {
    return context.viewport();
  }

  /** Resizes the top-level window. The page hears of it in its next animation frame. */
  public void setViewport(Viewport viewport) {
    context.top().resize(Objects.requireNonNull(viewport, "viewport"));
  }

  /** A media query, such as {@code "(min-width: 600px)"}, that follows the viewport. */
  public MediaQueryList matchMedia(String query) {
    return MediaWatch.start(Page.of(this), query);
  }

  /** A live, read-only view of the element's styles after the cascade. */
  public CSSStyleDeclaration getComputedStyle(Element element) {
    return Styles.computed(element);
  }

  /**
   * The computed style of a pseudo-element such as {@code "::before"}, or with null the element's.
   */
  public CSSStyleDeclaration getComputedStyle(Element element, @Nullable String pseudoElement) {
    return Styles.computed(element, pseudoElement);
  }

  // Other windows

  /** The name by which links and forms can target this window. */
  public String getName() {
    return context.isDestroyed() ? "" : context.name();
  }

  public void setName(String name) {
    if (page().isActive()) {
      context.setName(Objects.requireNonNull(name, "name"));
    }
  }

  /** The windows of the page's frames, in tree order. */
  public List<Window> getFrames() {
    return page().frames().inTreeOrder().stream().map(BrowsingContext::window).toList();
  }

  /** The window that holds this frame; itself if it is no frame; null once it is closed. */
  public @Nullable Window getParent() {
    return page().isActive()
        ? Objects.requireNonNullElse(context.parent(), context).window()
        : null;
  }

  /** The outermost window around this one, which may be itself; null once it is closed. */
  public @Nullable Window getTop() {
    return page().isActive() ? context.top().window() : null;
  }

  /** The {@code <iframe>} or {@code <frame>} that holds this window, or null. */
  public @Nullable Element getFrameElement() {
    return page().isActive() ? context.container() : null;
  }

  /** The window that opened this popup, or null. */
  public @Nullable Window getOpener() {
    BrowsingContext opener = context.opener();
    return opener == null || !page().isActive() ? null : opener.window();
  }

  /** The open windows that links, forms and {@code window.open} have made, oldest first. */
  public List<Window> getPopups() {
    return context.group().popups();
  }

  /**
   * Queues a {@code message} event at this window, as if it had posted to itself.
   *
   * @param targetOrigin the origin that the page must have to get it, or {@code "*"} for any
   */
  public void postMessage(@Nullable Object message, String targetOrigin) {
    WindowMessages.postMessage(this, message, targetOrigin, List.of());
  }

  // Timers

  /** The time on the window's clock. */
  public Instant now() {
    return Instant.ofEpochMilli(page().host().currentTimeMillis());
  }

  /** Runs the task once after the delay, and returns an ID for {@link #clearTimeout}. */
  public int setTimeout(Runnable task, int millis) {
    return Timers.of(this).start(Objects.requireNonNull(task, "task"), millis, /* repeat= */ false);
  }

  /** Runs the task after each interval, and returns an ID for {@link #clearInterval}. */
  public int setInterval(Runnable task, int millis) {
    return Timers.of(this).start(Objects.requireNonNull(task, "task"), millis, /* repeat= */ true);
  }

  public void clearTimeout(int id) {
    Timers.of(this).clear(id);
  }

  public void clearInterval(int id) {
    clearTimeout(id);
  }

  /** Runs the callback in the next frame, with the milliseconds since the page began. */
  public int requestAnimationFrame(DoubleConsumer callback) {
    return AnimationFrames.of(page()).request(Objects.requireNonNull(callback, "callback"));
  }

  public void cancelAnimationFrame(int id) {
    AnimationFrames.of(page()).cancel(id);
  }

  /** Runs the task after the present script or task, or else at the start of the next wait. */
  public void queueMicrotask(Runnable task) {
    page().queueMicrotask(Objects.requireNonNull(task, "task"));
  }

  @Override
  public String toString() {
    return "Window[" + getDocument().getURL() + "]";
  }

  /**
   * @hidden
   */
  @Override
  protected TargetRules targetRules() {
    return RULES;
  }

  private Page page() {
    return Page.of(this);
  }
}
