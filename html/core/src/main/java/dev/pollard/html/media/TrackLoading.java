package dev.pollard.html.media;

import static dev.pollard.html.media.HTMLTrackElement.ERROR;
import static dev.pollard.html.media.HTMLTrackElement.LOADED;
import static dev.pollard.html.media.HTMLTrackElement.LOADING;
import static dev.pollard.html.media.HTMLTrackElement.NONE;

import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#start-the-track-processing-model">track processing
 * model</a>.
 */
final class TrackLoading {
  int readyState = NONE;

  private final HTMLTrackElement element;

  /** Whether the current {@code src} has been asked for. */
  private boolean started;

  /** Counts the changes of {@code src}, so that a late response to an old one is ignored. */
  private int generation;

  private boolean pending;

  TrackLoading(HTMLTrackElement element) {
    this.element = element;
  }

  boolean isPending() {
    return pending;
  }

  void sourceChanged() {
    generation++;
    started = false;
    element.getTrack().removeAllCues();
    startIfWanted();
    if (pending && !started) {
      settle();
    }
  }

  void startIfWanted() {
    Page page = Page.of(element);
    if (!started
        && page != null
        && element.getTrack().isEnabled()
        && element.getParentNode() instanceof HTMLMediaElement media) {
      started = true;
      pending = true;
      int attempt = generation;
      page.queueMicrotask(() -> fetch(page, media.getCrossOrigin(), attempt));
    }
  }

  private void fetch(Page page, @Nullable String crossOrigin, int attempt) {
    if (attempt != generation) {
      return;
    }
    readyState = LOADING;
    String src = Objects.requireNonNullElse(element.getAttribute("src"), "");
    UrlRecord url = src.isEmpty() ? null : DocumentURLs.parse(element, src);
    if (url == null) {
      page.queueTask(() -> finish(null, attempt));
    } else {
      FetchRequest request = new FetchRequest(url, "track").crossOrigin(crossOrigin);
      page.fetchSubresource(request, response -> finish(response, attempt));
    }
  }

  private void finish(@Nullable FetchResponse response, int attempt) {
    if (attempt != generation) {
      return;
    }
    // Script can read cues, so an opaque response will not do.
    boolean loaded =
        response != null && response.isOk() && !response.isOpaque() && addCues(response);
    readyState = loaded ? LOADED : ERROR;
    settle();
    Events.fire(element, loaded ? "load" : "error");
  }

  private boolean addCues(FetchResponse response) {
    try {
      String text = new String(response.body(), StandardCharsets.UTF_8);
      WebVTT.parse(text).getCues().forEach(element.getTrack()::addCue);
      return true;
    } catch (DOMException notWebVtt) {
      return false;
    }
  }

  private void settle() {
    pending = false;
    if (element.getParentNode() instanceof HTMLMediaElement media) {
      media.selection().tracksSettled();
    }
  }
}
