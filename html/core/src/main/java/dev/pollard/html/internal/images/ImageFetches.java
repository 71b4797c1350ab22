package dev.pollard.html.internal.images;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.BoundedCache;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.SparseField;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The fetches of one page's pictures. Images that show the same file share one. */
final class ImageFetches {
  private static final SparseField<Page, ImageFetches> OF_PAGE = new SparseField<>();
  private static final int MAX_REMEMBERED = 64;

  private record Key(String url, @Nullable String crossOrigin) {}

  private final Page page;
  private final BoundedCache<Key, CompletableFuture<FetchResponse>> recent =
      new BoundedCache<>(MAX_REMEMBERED);

  /** How much longer this page may be kept waiting for pictures, in all. */
  private Duration patience = Duration.ofSeconds(3);

  /** The selectors of the images that have been started together. */
  final Set<String> startedBatches = new HashSet<>();

  /** Whether the page has asked about an image that a browser would have finished with. */
  boolean askedAfterLoad;

  private ImageFetches(Page page) {
    this.page = page;
  }

  static ImageFetches of(Page page) {
    return OF_PAGE.getOrCreate(page, ImageFetches::new);
  }

  /** The fetch that an image would share, or null if it needs its own. A failure is not shared. */
  @Nullable CompletableFuture<FetchResponse> find(Element image, UrlRecord url) {
    CompletableFuture<FetchResponse> fetch = recent.get(keyOf(image, url));
    boolean failed = fetch != null && fetch.isDone() && LoadedImage.of(resultOf(fetch), 1) == null;
    return failed ? null : fetch;
  }

  CompletableFuture<FetchResponse> fetch(Element image, UrlRecord url) {
    CompletableFuture<FetchResponse> shared = find(image, url);
    if (shared != null) {
      return shared;
    }
    FetchRequest request =
        new FetchRequest(url, "image")
            .crossOrigin(Tree.attribute(image, "crossorigin"))
            .referrerPolicy(ReferrerPolicy.parse(Tree.attribute(image, "referrerpolicy")));
    return recent.put(keyOf(image, url), page.network().fetch(request, page.fetchClient()));
  }

  /** Blocks until the fetch is over, or the page's patience is. */
  void await(CompletableFuture<FetchResponse> fetch) {
    long start = System.nanoTime();
    fetch
        .handle((response, failure) -> true)
        .completeOnTimeout(false, patience.toNanos(), TimeUnit.NANOSECONDS)
        .join();
    patience = patience.minusNanos(System.nanoTime() - start);
  }

  /** The response, or null if the fetch has failed or is under way. */
  static @Nullable FetchResponse resultOf(CompletableFuture<FetchResponse> fetch) {
    return fetch.isDone() && !fetch.isCompletedExceptionally() ? fetch.join() : null;
  }

  private static Key keyOf(Element image, UrlRecord url) {
    return new Key(url.href(), Tree.attribute(image, "crossorigin"));
  }
}
