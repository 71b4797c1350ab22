package dev.pollard.html.internal.images;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.browsing.Readiness;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * An image element's <a href="https://html.spec.whatwg.org/#image-request">request</a> for its
 * picture. Nobody looks at the picture, so it is fetched only once the page shows an interest: by
 * listening for {@code load} or {@code error}, or by asking how the loading went. If the page needs
 * a picture that a browser would have loaded already, the request catches up while the page waits.
 */
public final class ImageRequest {
  private static final SparseField<Element, ImageRequest> CURRENT = new SparseField<>();
  private static final ImageSize NO_SIZE = new ImageSize(0, 0);

  private final Element image;
  private final Page page;
  private final Device device;
  private final SourceSet.Candidate source;
  private final @Nullable UrlRecord url;

  /** Whether a picture loaded. It is cancelled if another request replaces this one first. */
  private final CompletableFuture<Boolean> outcome = new CompletableFuture<>();

  /** Until the outcome is known, this is the picture of the request before. */
  private @Nullable LoadedImage picture;

  private @Nullable CompletableFuture<FetchResponse> fetch;
  private boolean wanted;
  private boolean started;

  /** Whether the moment passed at which a browser would have started the fetch. */
  private boolean putOff;

  private ImageRequest(Element image, Page page) {
    this.image = image;
    this.page = page;
    this.device = page.device();
    this.source = SourceSet.select(image, device);
    this.url = source.url().isEmpty() ? null : DocumentURLs.parse(image, source.url());
  }

  /** Replaces the image's request, after something that selects its source has changed. */
  static void update(Element image) {
    Page page = Page.of(image);
    ImageRequest request = page == null ? null : new ImageRequest(image, page);
    if (request != null && request.source.url().isEmpty() && !Tree.hasAttribute(image, "src")) {
      request = null;
    }
    ImageRequest replaced = CURRENT.get(image);
    CURRENT.set(image, request);
    if (replaced != null) {
      replaced.outcome.cancel(false);
      if (replaced.picture != null) {
        tellLayout(image);
      }
    }
    if (request != null) {
      request.begin(replaced);
    }
  }

  /** For an image that comes from a document where nothing loads, such as a template's. */
  static void startIfNew(Element image) {
    ImageRequest request = CURRENT.get(image);
    if (request == null || request.page != Page.of(image)) {
      update(image);
    }
  }

  /** Replaces the request if the image's sources now select another. */
  static void reselect(Element image) {
    ImageRequest request = CURRENT.get(image);
    if (request == null || !SourceSet.select(image, request.page.device()).equals(request.source)) {
      update(image);
    }
  }

  /** After {@code loading} has changed, an image that waits to come into view may not have to. */
  static void reconsiderLaziness(Element image) {
    ImageRequest request = CURRENT.get(image);
    if (request != null && request.wanted && !request.isLazy()) {
      request.page.queueTask(request::start);
    }
  }

  public static boolean isComplete(Element image) {
    ImageRequest request = wantedRequest(image);
    if (request != null
        && request.isBehind()
        && Readiness.of(request.page.document()) == Readiness.COMPLETE) {
      // A page that asks about a second image is probably going through them all.
      ImageFetches fetches = ImageFetches.of(request.page);
      if (fetches.askedAfterLoad) {
        startAll(request.page, "img");
      }
      fetches.askedAfterLoad = true;
      request.catchUp();
    }
    return request == null || request.source.url().isEmpty() || request.outcome.isDone();
  }

  /** Whether the loading is over and gave no picture. */
  public static boolean isBroken(Element image) {
    ImageRequest request = CURRENT.get(image);
    return request != null && request.url != null && !request.outcome.getNow(true);
  }

  /** The picture, or null until it has loaded. Asking starts the loading. */
  public static @Nullable LoadedImage picture(Element image) {
    ImageRequest request = wantedRequest(image);
    if (request != null && request.isBehind()) {
      request.catchUp();
    }
    return request == null ? null : request.picture;
  }

  /** The size of the {@link #picture} in CSS pixels, or zeros. */
  public static ImageSize naturalSize(Element image) {
    return sizeOf(picture(image));
  }

  /**
   * As {@link #naturalSize}. Layout asks for one image after another, so the first call starts all
   * that have no size of their own, and they load side by side.
   */
  public static ImageSize sizeForLayout(Element image) {
    Page page = Page.of(image);
    if (page != null) {
      startAll(page, "img:not([width][height])");
    }
    return naturalSize(image);
  }

  private static void startAll(Page page, String selector) {
    if (ImageFetches.of(page).startedBatches.add(selector)) {
      page.document().querySelectorAll(selector).forEach(ImageRequest::wantedRequest);
    }
  }

  /** As {@link #naturalSize}, but starts nothing. */
  public static ImageSize loadedSize(Element image) {
    ImageRequest request = CURRENT.get(image);
    return sizeOf(request == null ? null : request.picture);
  }

  private static ImageSize sizeOf(@Nullable LoadedImage picture) {
    return picture == null ? NO_SIZE : new ImageSize(picture.width(), picture.height());
  }

  public static String currentSource(Element image) {
    ImageRequest request = current(image);
    if (request == null) {
      return "";
    }
    return request.url == null ? request.source.url() : request.url.href();
  }

  /** Starts the loading, and tells whether it gave a picture before another request took over. */
  CompletableFuture<Boolean> load() {
    start();
    return outcome.exceptionally(replaced -> false);
  }

  /** The image's request, which is made anew if the window has changed so as to select another. */
  static @Nullable ImageRequest current(Element image) {
    ImageRequest request = CURRENT.get(image);
    if (request != null && !request.device.equals(request.page.device())) {
      reselect(image);
    }
    return CURRENT.get(image);
  }

  private static @Nullable ImageRequest wantedRequest(Element image) {
    ImageRequest request = current(image);
    if (request != null) {
      request.want();
    }
    return request;
  }

  private void begin(@Nullable ImageRequest replaced) {
    if (url != null) {
      picture = replaced == null ? null : replaced.picture;
      fetch = ImageFetches.of(page).find(image, url);
      settleIfFetched();
    }
    // A script may add its listeners after it sets the source.
    Runnable release = page.delayLoadEvent();
    page.queueTask(
        () -> {
          if (picture != null
              || Events.hasListener(image, "load")
              || Events.hasListener(image, "error")) {
            want();
          }
          putOff = !wanted;
          release.run();
        });
  }

  private boolean isBehind() {
    return putOff && fetch != null && !outcome.isDone();
  }

  private void catchUp() {
    ImageFetches.of(page).await(Objects.requireNonNull(fetch));
    settleIfFetched();
  }

  private boolean isLazy() {
    return page.isScriptingEnabled()
        && Ascii.equalsIgnoreCase(Reflect.getString(image, "loading"), "lazy")
        && !outcome.isDone()
        && url != null
        && Layouts.engine().isPresent();
  }

  private void want() {
    if (!wanted) {
      wanted = true;
      if (isLazy()) {
        Layouts.require("loading=lazy").whenNearView(image, this::start);
      } else {
        start();
      }
    }
  }

  private void start() {
    if (started || CURRENT.get(image) != this) {
      return;
    }
    started = true;
    if (url == null) {
      page.queueTask(this::finish);
      return;
    }
    Runnable release = isLazy() ? () -> {} : page.delayLoadEvent();
    if (!outcome.isDone()) {
      fetch = ImageFetches.of(page).fetch(image, url);
    }
    page.whenDone(
        Objects.requireNonNull(fetch),
        "GET " + url.withoutCredentials().withFragment(null),
        (response, failure) -> {
          if (failure != null) {
            page.console(ConsoleMessage.Level.ERROR, String.valueOf(failure.getMessage()));
          }
          finish();
          release.run();
        });
  }

  private void finish() {
    if (CURRENT.get(image) == this) {
      settleIfFetched();
      tellLayout(image);
      Events.fire(image, picture == null ? "error" : "load");
    }
  }

  private void settleIfFetched() {
    if (!outcome.isDone() && (url == null || (fetch != null && fetch.isDone()))) {
      picture =
          fetch == null ? null : LoadedImage.of(ImageFetches.resultOf(fetch), source.density());
      outcome.complete(picture != null);
    }
  }

  private static void tellLayout(Element image) {
    if (image.isConnected()) {
      Layouts.engine().ifPresent(engine -> engine.contentChanged(image));
    }
  }
}
