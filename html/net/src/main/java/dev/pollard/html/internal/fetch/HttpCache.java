package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.cookie.CookieStore;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.net.CookieJar;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the scripts, style sheets, fonts and images that the windows of a profile have loaded.
 * Pages and what script fetches are never kept: they hold the data that a caller wants fresh, and a
 * page that polls on a virtual clock would be given the same answer for ever. Any thread may use
 * it.
 */
final class HttpCache {
  private static final SparseField<PlatformObject, HttpCache> OF_JAR = new SparseField<>();
  private static final Set<String> DESTINATIONS =
      Set.of("script", "style", "font", "image", "worker");
  private static final long MOST_BYTES = 64 << 20;

  /**
   * A response counts only for its own loader, whose policy or proxy another may not share. It also
   * counts only for pages of the same origin in a window of the same origin, since it may have been
   * made for a user whose cookies another page's request would not carry.
   */
  private record Key(ResourceLoader loader, Origin origin, Origin topOrigin, String request) {}

  private final long capacity;
  private final LongSupplier clock;

  /** The least recently used first. */
  private final Map<Key, CachedResponse> entries = new LinkedHashMap<>(16, 0.75f, true);

  private long size;

  HttpCache(long capacity, LongSupplier clock) {
    this.capacity = capacity;
    this.clock = clock;
  }

  /** The cache of the windows that share the jar. It takes a sixteenth of the heap at most. */
  static HttpCache of(CookieJar jar) {
    return OF_JAR.getOrCreate(
        jar,
        unused -> {
          long capacity = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 16);
          HttpCache cache = new HttpCache(capacity, System::currentTimeMillis);
          CookieStore.of(jar).onClear(cache::clear);
          return cache;
        });
  }

  /** As {@link ResourceLoader#loadAsync}, but asks the loader only where it has to. */
  CompletableFuture<ResourceResponse> load(
      ResourceLoader loader, ResourceRequest request, FetchClient page) {
    if (!DESTINATIONS.contains(request.getDestination())) {
      return loader.loadAsync(request);
    }
    Key key = new Key(loader, page.origin(), page.topOrigin(), request.toString());
    CachedResponse cached = find(key, request);
    if (cached != null && cached.isFresh(clock.getAsLong())) {
      return CompletableFuture.completedFuture(cached.response());
    }
    ChainedFuture<ResourceResponse> result = new ChainedFuture<>();
    result.after(
        loader.loadAsync(cached == null ? request : cached.toConditional(request)),
        answer -> {
          ResourceResponse response =
              cached != null && answer.getStatus() == 304 ? cached.confirmedBy(answer) : answer;
          replace(key, CachedResponse.of(request, response, clock.getAsLong()));
          result.complete(response);
        });
    return result;
  }

  private synchronized @Nullable CachedResponse find(Key key, ResourceRequest request) {
    CachedResponse cached = entries.get(key);
    return cached != null && cached.answers(request) ? cached : null;
  }

  private synchronized void clear() {
    entries.clear();
    size = 0;
  }

  private synchronized void replace(Key key, @Nullable CachedResponse added) {
    CachedResponse old = entries.remove(key);
    size -= old == null ? 0 : old.size();
    if (added == null || added.size() > capacity / 2) {
      return;
    }
    entries.put(key, added);
    size += added.size();
    for (Iterator<CachedResponse> eldest = entries.values().iterator();
        size > capacity;
        eldest.remove()) {
      size -= eldest.next().size();
    }
  }
}
