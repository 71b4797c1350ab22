package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#window-open-steps">window open steps</a>, and closing.
 */
public final class Popups {
  /** The windows that were opened as popups, which unlike tabs have no bars and can be resized. */
  private static final SparseField<Window, Boolean> WITHOUT_BARS = new SparseField<>();

  private static final int LEAST_SIDE = 100;

  private Popups() {}

  public static @Nullable Window open(
      Window window, String url, String target, String featureList) {
    Page source = Page.of(window);
    if (!source.isActive() || source.load().presence().isUnloading()) {
      return null;
    }
    UrlRecord parsed =
        url.isEmpty() ? null : DocumentURLs.require("open", source.entry().document(), url);
    WindowFeatures features = new WindowFeatures(featureList);
    boolean noReferrer = features.isSet("noreferrer");
    boolean noOpener = noReferrer || features.isSet("noopener");
    String name = target.isEmpty() ? "_blank" : target;
    boolean isNew = Targets.find(source, name, noOpener) == null;
    BrowsingContext context = Targets.choose(source, name, noOpener);
    if (context == null) {
      return null;
    }
    if (isNew && !noOpener && features.asksForPopup()) {
      WITHOUT_BARS.set(context.window(), true);
      resizeTo(context.window(), features.number("width"), features.number("height"));
    }
    if (!isNew && !noOpener && !name.startsWith("_") && context != source.context()) {
      context.setOpener(source.context());
    }
    if (parsed != null && isNew && parsed.matchesAboutBlank()) {
      context.history().replaceUrl(parsed);
    } else if (parsed != null) {
      FetchRequest request = context.navigation().requestFor(parsed);
      request.referrerPolicy(ReferrerPolicy.parse(noReferrer ? "no-referrer" : null));
      context.navigation().navigate(PageSource.of(request, source.entry()), /* replace= */ false);
    }
    return noOpener && isNew ? null : context.window();
  }

  /** Whether the context is a tab, or is in one. */
  public static boolean hasBars(BrowsingContext context) {
    return WITHOUT_BARS.get(context.top().window()) == null;
  }

  /** Resizes a popup, to at most the size of the screen. A side of 0 stays as it is. */
  public static void resizeTo(Window window, int width, int height) {
    BrowsingContext context = Page.of(window).context();
    if (context.parent() == null && !hasBars(context)) {
      Viewport now = context.viewport();
      Viewport screen = context.group().options().getViewport();
      context.resize(
          new Viewport(
              Math.min(
                  screen.getWidth(), width == 0 ? now.getWidth() : Math.max(LEAST_SIDE, width)),
              Math.min(
                  screen.getHeight(), height == 0 ? now.getHeight() : Math.max(LEAST_SIDE, height)),
              now.getPixelRatio()));
    }
  }

  public static void resizeBy(Window window, int wider, int taller) {
    Viewport now = window.getViewport();
    resizeTo(window, now.getWidth() + wider, now.getHeight() + taller);
  }

  /** Script can close a popup, but not the window that the embedder holds. */
  public static void close(Window window) {
    BrowsingContext context = Page.of(window).context();
    if (context.parent() == null && !context.isMain()) {
      context.closeSoon();
    }
  }
}
