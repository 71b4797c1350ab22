package dev.pollard.html.internal.images;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An image element's <a href="https://html.spec.whatwg.org/#image-request">request</a> for its
 * picture. Nobody looks at the picture, so it is fetched only once the page shows an interest: by
 * listening for {@code load} or {@code error}, or by asking how the loading went.
 */
public final class ImageRequest {
  private static final SparseField<Element, ImageRequest> CURRENT = new SparseField<>();

  private final Element image;
  private final Page page;
  private final String source;
  private final @Nullable UrlRecord url;
  private final CompletableFuture<Optional<ImageSize>> outcome = new CompletableFuture<>();
  private boolean started;

  private ImageRequest(Element image, Page page) {
    this.image = image;
    this.page = page;
    this.source =
        SourceSet.choose(
            Reflect.getString(image, "srcset"),
            Reflect.getString(image, "src"),
            page.viewport().getWidth());
    this.url = source.isEmpty() ? null : DocumentURLs.parse(image, source);
  }

  /** Replaces the image's request, after its sources were set. */
  public static void update(Element image) {
    Page page = Page.of(image);
    boolean hasSource = Tree.hasAttribute(image, "src") || Tree.hasAttribute(image, "srcset");
    ImageRequest request = page != null && hasSource ? new ImageRequest(image, page) : null;
    ImageRequest replaced = CURRENT.get(image);
    CURRENT.set(image, request);
    if (replaced != null) {
      replaced.outcome.complete(Optional.empty());
    }
    if (request != null) {
      request.startSoonIfAwaited();
    }
  }

  /** For an image that comes from a document where nothing loads, such as a template's. */
  public static void startIfNew(Element image) {
    ImageRequest request = CURRENT.get(image);
    if (request == null || request.page != Page.of(image)) {
      update(image);
    }
  }

  /** The image's request, under way or over; null if it has no source or no window. */
  private static @Nullable ImageRequest started(Element image) {
    ImageRequest request = CURRENT.get(image);
    if (request != null) {
      request.start();
    }
    return request;
  }

  public static boolean isComplete(Element image) {
    ImageRequest request = started(image);
    return request == null || request.source.isEmpty() || request.outcome.isDone();
  }

  /** The picture's size, or zeros until it has loaded. Asking starts the loading. */
  public static ImageSize naturalSize(Element image) {
    started(image);
    return loadedSize(image);
  }

  /** As {@link #naturalSize}, but starts nothing. */
  public static ImageSize loadedSize(Element image) {
    ImageRequest request = CURRENT.get(image);
    Optional<ImageSize> size =
        request == null ? Optional.empty() : request.outcome.getNow(Optional.empty());
    return size.orElse(new ImageSize(0, 0));
  }

  public static String currentSource(Element image) {
    ImageRequest request = CURRENT.get(image);
    if (request == null) {
      return "";
    }
    return request.url == null ? request.source : request.url.href();
  }

  public static CompletableFuture<@Nullable Void> decode(Element image) {
    CompletableFuture<@Nullable Void> decoded = new CompletableFuture<>();
    Consumer<Optional<ImageSize>> settle =
        size -> {
          if (size.isPresent()) {
            decoded.complete(null);
          } else {
            decoded.completeExceptionally(
                new DOMException(
                    "decode: " + image + " did not load a picture", DOMException.ENCODING_ERROR));
          }
        };
    ImageRequest request = started(image);
    if (request == null) {
      settle.accept(Optional.empty());
    } else {
      var unused = request.outcome.thenAccept(settle);
    }
    return decoded;
  }

  // A script may add its listeners after it sets the source.
  private void startSoonIfAwaited() {
    Runnable release = page.delayLoadEvent();
    page.queueTask(
        () -> {
          if (CURRENT.get(image) == this
              && (Events.hasListener(image, "load") || Events.hasListener(image, "error"))) {
            start();
          }
          release.run();
        });
  }

  private void start() {
    if (started) {
      return;
    }
    started = true;
    if (url == null) {
      page.queueTask(() -> finish(null));
      return;
    }
    Runnable release = page.delayLoadEvent();
    page.fetchSubresource(
        new FetchRequest(url, "image").crossOrigin(Tree.attribute(image, "crossorigin")),
        response -> {
          finish(response == null ? null : ImageSize.of(response.body()));
          release.run();
        });
  }

  private void finish(@Nullable ImageSize size) {
    if (outcome.complete(Optional.ofNullable(size))) {
      Events.fire(image, size == null ? "error" : "load");
    }
  }
}
