package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.fetch.DownloadName;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.window.Download;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that a window, its frames and its popups have downloaded. */
public final class Downloads {
  private static final int MOST_KEPT = 100;
  private static final long MOST_BYTES_KEPT = 256 << 20;

  private record Kept(Download download, int size) {}

  private final BrowsingGroup group;
  private final Deque<Kept> kept = new ArrayDeque<>();
  private final Deque<Download> untaken = new ArrayDeque<>();
  private long bytesKept;

  Downloads(BrowsingGroup group) {
    this.group = group;
  }

  /**
   * <a href="https://html.spec.whatwg.org/#downloading-hyperlinks">Downloads a link's target</a>.
   */
  void start(Page page, FetchRequest request, String suggestedName) {
    request.blob(page.network().blobUrls().resolve(request.url(), page.origin()));
    // It belongs to the window, so it goes on when the page is left.
    group
        .loop()
        .whenDone(
            group,
            page.network().fetch(request, page.fetchClient()),
            "download " + request,
            (response, error) -> {
              String refusal =
                  response == null
                      ? Objects.requireNonNull(error).getMessage()
                      : accept(page, response, suggestedName);
              if (refusal != null) {
                page.reports().reportLoadFailure(request.url(), refusal, error);
              }
            });
  }

  /** Takes a response as a file, or returns why not. */
  @Nullable String accept(Page page, FetchResponse response, String suggestedName) {
    if (page.isSandboxed(Sandbox.DOWNLOADS)) {
      return "the frame's sandbox does not allow downloads";
    }
    if (!response.isOk()) {
      return "the status of the download is " + response.status();
    }
    if (response.truncation() != null) {
      return "the download was cut short: " + response.truncation().getMessage();
    }
    Download download = new Download(response, DownloadName.of(response, suggestedName));
    keep(new Kept(download, response.body().length));
    Consumer<? super Download> listener = group.options().getDownloadListener();
    if (listener != null) {
      group.runAndReport(() -> listener.accept(download));
    }
    return null;
  }

  private void keep(Kept added) {
    kept.add(added);
    untaken.add(added.download());
    bytesKept += added.size();
    while (kept.size() > MOST_KEPT || (bytesKept > MOST_BYTES_KEPT && kept.size() > 1)) {
      Kept oldest = kept.remove();
      bytesKept -= oldest.size();
      untaken.remove(oldest.download());
    }
  }

  public List<Download> list() {
    return kept.stream().map(Kept::download).toList();
  }

  public boolean hasUntaken() {
    return !untaken.isEmpty();
  }

  /** The oldest download that this has not returned before. */
  public Download take() {
    return untaken.remove();
  }
}
