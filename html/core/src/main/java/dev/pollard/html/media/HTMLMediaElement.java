package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.media.MediaElements;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Require;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * What {@code <audio>} and {@code <video>} share. An element plays on its window's clock, for the
 * duration that the window's {@link MediaCatalog} gives its source. Times are in seconds.
 *
 * @see <a href="https://html.spec.whatwg.org/#media-elements">HTML</a>
 */
public abstract class HTMLMediaElement extends HTMLMediaElementReflection {
  /** Network state: it has no source. */
  public static final int NETWORK_EMPTY = 0;

  /** Network state: it has chosen a resource and is not loading. */
  public static final int NETWORK_IDLE = 1;

  /** Network state: it is loading. */
  public static final int NETWORK_LOADING = 2;

  /** Network state: it has found no source that it can use. */
  public static final int NETWORK_NO_SOURCE = 3;

  /** Ready state: nothing is known of the resource. */
  public static final int HAVE_NOTHING = 0;

  /** Ready state: the duration is known. */
  public static final int HAVE_METADATA = 1;

  /** Ready state: there is data for the current position. Pollard passes over it. */
  public static final int HAVE_CURRENT_DATA = 2;

  /** Ready state: there is data to play a little. Pollard passes over it. */
  public static final int HAVE_FUTURE_DATA = 3;

  /** Ready state: it can play to the end. */
  public static final int HAVE_ENOUGH_DATA = 4;

  private static final double SLOWEST_RATE = 0.0625;
  private static final double FASTEST_RATE = 16;

  static {
    MediaElements.install(MediaSteps.definitions());
  }

  private final MediaTasks tasks = new MediaTasks(this);
  private @Nullable ResourceSelection selection;
  private @Nullable Playback playback;
  private @Nullable TextTrackList textTracks;
  private double defaultPlaybackRate = 1;
  private boolean preservesPitch = true;
  private double volume = 1;

  /** Set without an event when the element is made with a {@code muted} attribute. */
  boolean muted;

  HTMLMediaElement(Document document, ElementType type) {
    super(document, type);
  }

  // Loading

  /** Why its {@code src} cannot be played, or null. */
  public final @Nullable MediaError getError() {
    return selection().error;
  }

  /** The absolute URL of the source that it tried last, or the empty string. */
  public final String getCurrentSrc() {
    return selection().currentSrc;
  }

  /** One of the {@code NETWORK_} constants. */
  public final int getNetworkState() {
    return selection == null ? NETWORK_EMPTY : selection.networkState;
  }

  /** One of the {@code HAVE_} constants. */
  public final int getReadyState() {
    return selection == null ? HAVE_NOTHING : selection.readyState;
  }

  /** The whole resource, once its duration is known. */
  public final TimeRanges getBuffered() {
    TimeRanges none = new TimeRanges();
    return getReadyState() == HAVE_NOTHING ? none : none.with(0, getDuration());
  }

  /** Stops, and chooses a source anew. */
  public final void load() {
    selection().load();
    selection().demand();
  }

  /** {@code "maybe"} if the window's catalog might play the MIME type, or else the empty string. */
  public final String canPlayType(String type) {
    MimeType parsed = MimeType.parse(type);
    return parsed != null && catalog().canPlayType(parsed.essence()) ? "maybe" : "";
  }

  // Playing

  /**
   * Starts to play. The future is completed in one of the window's tasks, so let the window run
   * rather than wait on it. It fails with {@code NotSupportedError} for an unsupported source,
   * {@code AbortError} if a pause or a load comes first, and {@code InvalidStateError} with no
   * window.
   */
  public final CompletableFuture<Void> play() {
    MediaError error = getError();
    if (Page.of(this) == null) {
      return CompletableFuture.failedFuture(
          new DOMException("play: the document has no window", DOMException.INVALID_STATE_ERROR));
    }
    if (error != null) {
      return CompletableFuture.failedFuture(
          new DOMException("play: " + error.getMessage(), DOMException.NOT_SUPPORTED_ERROR));
    }
    return playback().play();
  }

  public final void pause() {
    selection().selectIfEmpty();
    playback().pause();
  }

  public final boolean getPaused() {
    return playback == null || playback.paused;
  }

  /** Whether it is at the end and does not loop. */
  public final boolean getEnded() {
    return playback().hasEnded();
  }

  /** NaN until it is known. */
  public final double getDuration() {
    return playback().playhead.duration;
  }

  /** The position in seconds. */
  public final double getCurrentTime() {
    return playback().currentTime();
  }

  /** Seeks to the nearest time in the resource. With no resource yet, sets where it will start. */
  public final void setCurrentTime(double seconds) {
    playback().seek(Require.finite("currentTime", seconds));
  }

  /** Seeks, if there is a resource. */
  public final void fastSeek(double seconds) {
    if (getReadyState() != HAVE_NOTHING) {
      playback().seek(Require.finite("fastSeek", seconds));
    }
  }

  public final boolean getSeeking() {
    return playback != null && playback.seeking;
  }

  /** The whole resource, once its duration is known. */
  public final TimeRanges getSeekable() {
    return getBuffered();
  }

  /** The stretches that playback has passed through. */
  public final TimeRanges getPlayed() {
    return playback().playhead.played();
  }

  /** How many seconds play in one second of the window's clock. */
  public final double getPlaybackRate() {
    return playback().rate;
  }

  /** Throws {@code NotSupportedError} unless the rate is 0, or from 0.0625 to 16. */
  public final void setPlaybackRate(double rate) {
    playback().setRate(supportedRate("playbackRate", rate));
  }

  /** The rate that each load starts with. */
  public final double getDefaultPlaybackRate() {
    return defaultPlaybackRate;
  }

  /** Takes the same rates as {@link #setPlaybackRate}. */
  public final void setDefaultPlaybackRate(double rate) {
    if (supportedRate("defaultPlaybackRate", rate) != defaultPlaybackRate) {
      defaultPlaybackRate = rate;
      tasks.queueEvent("ratechange");
    }
  }

  // Sound

  public final boolean getPreservesPitch() {
    return preservesPitch;
  }

  public final void setPreservesPitch(boolean preservesPitch) {
    this.preservesPitch = preservesPitch;
  }

  /** From 0 to 1. */
  public final double getVolume() {
    return volume;
  }

  /** Throws {@code IndexSizeError} outside 0 to 1. */
  public final void setVolume(double volume) {
    if (Require.finite("volume", volume) < 0 || volume > 1) {
      throw new DOMException(
          "volume: " + volume + " is not between 0 and 1", DOMException.INDEX_SIZE_ERROR);
    }
    if (volume != this.volume) {
      this.volume = volume;
      tasks.queueEvent("volumechange");
    }
  }

  /** Starts as true if the element was parsed or cloned with a {@code muted} attribute. */
  public final boolean getMuted() {
    return muted;
  }

  public final void setMuted(boolean muted) {
    if (muted != getMuted()) {
      tasks.queueEvent("volumechange");
    }
    this.muted = muted;
  }

  // Text tracks

  public final TextTrackList getTextTracks() {
    if (textTracks == null) {
      textTracks = new TextTrackList(this);
    }
    return textTracks;
  }

  /** Adds an empty, hidden track with no label and no language. */
  public final TextTrack addTextTrack(TextTrackKind kind) {
    return addTextTrack(kind, "", "");
  }

  /** Adds an empty, hidden track. */
  public final TextTrack addTextTrack(TextTrackKind kind, String label, String language) {
    TextTrack track =
        new TextTrack(
            Objects.requireNonNull(kind, "kind"),
            Objects.requireNonNull(label, "label"),
            Objects.requireNonNull(language, "language"));
    getTextTracks().add(track);
    return track;
  }

  final ResourceSelection selection() {
    if (selection == null) {
      selection = new ResourceSelection(this, tasks);
    }
    return selection;
  }

  final Playback playback() {
    if (playback == null) {
      playback = new Playback(this, tasks);
    }
    return playback;
  }

  final MediaCatalog catalog() {
    Page page = Page.of(this);
    return page == null ? MediaCatalog.EMPTY : page.options().getMedia();
  }

  private static double supportedRate(String attribute, double rate) {
    if (Require.finite(attribute, rate) != 0 && (rate < SLOWEST_RATE || rate > FASTEST_RATE)) {
      throw new DOMException(
          attribute + ": " + rate + " is neither 0 nor between 0.0625 and 16",
          DOMException.NOT_SUPPORTED_ERROR);
    }
    return rate;
  }
}
