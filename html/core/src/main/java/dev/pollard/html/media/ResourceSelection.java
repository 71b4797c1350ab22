package dev.pollard.html.media;

import static dev.pollard.html.media.HTMLMediaElement.HAVE_ENOUGH_DATA;
import static dev.pollard.html.media.HTMLMediaElement.HAVE_METADATA;
import static dev.pollard.html.media.HTMLMediaElement.HAVE_NOTHING;
import static dev.pollard.html.media.HTMLMediaElement.NETWORK_EMPTY;
import static dev.pollard.html.media.HTMLMediaElement.NETWORK_IDLE;
import static dev.pollard.html.media.HTMLMediaElement.NETWORK_LOADING;
import static dev.pollard.html.media.HTMLMediaElement.NETWORK_NO_SOURCE;

import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#loading-the-media-resource">Loading the media
 * resource</a>. Asking the catalog for a duration stands in for the fetch.
 */
final class ResourceSelection {
  /** What has to happen before loading goes on. */
  private enum Awaited {
    NOTHING,
    NEW_SOURCE,
    DEMAND,
    TEXT_TRACKS
  }

  int networkState = NETWORK_EMPTY;
  int readyState = HAVE_NOTHING;
  String currentSrc = "";
  @Nullable MediaError error;

  private final HTMLMediaElement media;
  private final MediaTasks tasks;
  private final Set<HTMLSourceElement> tried = new HashSet<>();
  private @Nullable HTMLSourceElement candidate;
  private @Nullable Runnable releaseLoadEvent;
  private Awaited awaited = Awaited.NOTHING;
  private boolean demanded;

  ResourceSelection(HTMLMediaElement media, MediaTasks tasks) {
    this.media = media;
    this.tasks = tasks;
  }

  void load() {
    tasks.dropAll();
    if (networkState == NETWORK_LOADING || networkState == NETWORK_IDLE) {
      tasks.queueEvent("abort");
    }
    boolean hadResource = networkState != NETWORK_EMPTY;
    if (hadResource) {
      tasks.queueEvent("emptied");
    }
    readyState = HAVE_NOTHING;
    error = null;
    demanded = false;
    media.playback().reset(hadResource);
    select();
  }

  void selectIfEmpty() {
    if (networkState == NETWORK_EMPTY) {
      select();
    }
  }

  /** The page wants the resource, whatever {@code preload} says. */
  void demand() {
    demanded = true;
    resumeIfWanted();
  }

  void resumeIfWanted() {
    if (awaited == Awaited.DEMAND && isWanted()) {
      resume();
      tasks.queue(this::fetch);
    }
  }

  void sourceInserted() {
    if (networkState == NETWORK_EMPTY && !media.hasAttribute("src")) {
      select();
    } else if (awaited == Awaited.NEW_SOURCE && nextSource() != null) {
      resume();
      tasks.awaitStableState(this::tryNextSource);
    }
  }

  void tracksSettled() {
    if (awaited == Awaited.TEXT_TRACKS) {
      awaited = Awaited.NOTHING;
      tasks.queue(this::becomePlayable);
    }
  }

  private boolean isWanted() {
    return demanded || media.getAutoplay() || !media.getPreload().equals("none");
  }

  private void resume() {
    awaited = Awaited.NOTHING;
    networkState = NETWORK_LOADING;
  }

  private void select() {
    Page environment = Page.of(media);
    awaited = Awaited.NOTHING;
    candidate = null;
    tried.clear();
    if (environment == null) {
      networkState = NETWORK_EMPTY;
      stopDelayingLoadEvent();
      return;
    }
    networkState = NETWORK_NO_SOURCE;
    if (releaseLoadEvent == null) {
      releaseLoadEvent = environment.delayLoadEvent();
    }
    tasks.awaitStableState(this::chooseMode);
  }

  private void chooseMode() {
    String src = media.getAttribute("src");
    if (src == null && nextSource() == null) {
      networkState = NETWORK_EMPTY;
      stopDelayingLoadEvent();
      return;
    }
    networkState = NETWORK_LOADING;
    tasks.queueEvent("loadstart");
    if (src == null) {
      tryNextSource();
    } else {
      tryUrl(src);
    }
  }

  private void tryNextSource() {
    HTMLSourceElement source = nextSource();
    if (source == null) {
      networkState = NETWORK_NO_SOURCE;
      awaited = Awaited.NEW_SOURCE;
      tasks.queue(this::stopDelayingLoadEvent);
      return;
    }
    candidate = source;
    tried.add(source);
    String type = source.getType();
    if ((!type.isEmpty() && media.canPlayType(type).isEmpty()) || !matchesMedia(source)) {
      fail("");
    } else {
      tryUrl(Objects.requireNonNullElse(source.getAttribute("src"), ""));
    }
  }

  private boolean matchesMedia(HTMLSourceElement source) {
    List<MediaQuery> queries = MediaQuery.parseList(Tokenizer.tokenize(source.getMedia()));
    return MediaQuery.anyMatches(queries, Display.deviceOf(Tree.document(media)));
  }

  private @Nullable HTMLSourceElement nextSource() {
    Node node =
        candidate != null && candidate.getParentNode() == media
            ? candidate.getNextSibling()
            : media.getFirstChild();
    for (; node != null; node = node.getNextSibling()) {
      if (node instanceof HTMLSourceElement source && !tried.contains(source)) {
        return source;
      }
    }
    return null;
  }

  private void tryUrl(String src) {
    UrlRecord url = src.isEmpty() ? null : DocumentURLs.parse(media, src);
    if (url == null) {
      fail("\"" + src + "\" is not a URL");
      return;
    }
    currentSrc = url.href();
    tasks.queue(this::fetch);
  }

  private void fetch() {
    if (!isWanted()) {
      awaited = Awaited.DEMAND;
      stopDelayingLoadEvent();
      suspend();
      return;
    }
    Duration duration;
    try {
      duration = media.catalog().getDuration(currentSrc.split("#", 2)[0]);
    } catch (RuntimeException e) {
      // Reported as the task's, but the page's load must not wait for ever.
      fail("the media catalog failed for " + currentSrc);
      throw e;
    }
    if (duration == null || duration.isNegative()) {
      fail("no duration is known for " + currentSrc);
      return;
    }
    tasks.queueEvent("progress");
    tasks.queue(this::suspend);
    tasks.queue(() -> receiveMetadata(duration.toSeconds() + duration.toNanosPart() / 1e9));
  }

  private void suspend() {
    networkState = NETWORK_IDLE;
    Events.fire(media, "suspend");
  }

  private void receiveMetadata(double duration) {
    readyState = HAVE_METADATA;
    tasks.queueEvent("durationchange");
    tasks.queueEvent("loadedmetadata");

    media.playback().open(duration, MediaFragment.startOf(currentSrc));
    tasks.queue(this::becomePlayable);
  }

  private void becomePlayable() {
    if (media.getTextTracks().isLoading()) {
      awaited = Awaited.TEXT_TRACKS;
      return;
    }
    readyState = HAVE_ENOUGH_DATA;
    tasks.queueEvent("loadeddata");
    tasks.queue(this::stopDelayingLoadEvent);
    tasks.queueEvent("canplay");
    media.playback().becamePlayable();
    tasks.queueEvent("canplaythrough");
  }

  private void fail(String cause) {
    HTMLSourceElement source = candidate;
    if (source != null) {
      tasks.queue(() -> Events.fire(source, "error"));
      tasks.awaitStableState(this::tryNextSource);
      return;
    }
    tasks.queueAndSettle(
        () -> {
          error = new MediaError("Unsupported source: " + cause);
          networkState = NETWORK_NO_SOURCE;
          stopDelayingLoadEvent();
          Events.fire(media, "error");
        },
        new DOMException("play: " + cause, DOMException.NOT_SUPPORTED_ERROR));
  }

  private void stopDelayingLoadEvent() {
    Runnable release = releaseLoadEvent;
    releaseLoadEvent = null;
    if (release != null) {
      release.run();
    }
  }
}
