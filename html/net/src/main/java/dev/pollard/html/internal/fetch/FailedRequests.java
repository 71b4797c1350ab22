package dev.pollard.html.internal.fetch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The latest requests that got no response. A page may swallow such a failure, and then only this
 * can say why it never showed its data. Any thread may add to it.
 */
public final class FailedRequests {
  private static final int KEPT = 10;

  private final Map<String, String> lineByUrl = new LinkedHashMap<>();

  FailedRequests() {}

  synchronized void add(FetchRequest request, Throwable failure) {
    String url = request.url().withoutCredentials().withFragment(null).href();
    String reason = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    lineByUrl.put(url, mentions(reason, url) ? reason : request + ": " + reason);
    if (lineByUrl.size() > KEPT) {
      lineByUrl.remove(lineByUrl.keySet().iterator().next());
    }
  }

  /** A line for each request that none of the errors already tells of, oldest first. */
  public synchronized List<String> describeExcept(List<Throwable> errors) {
    return lineByUrl.entrySet().stream()
        .filter(line -> errors.stream().noneMatch(e -> mentions(e.getMessage(), line.getKey())))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static boolean mentions(@Nullable String message, String url) {
    return message != null && message.contains(url + ": ");
  }
}
