package dev.pollard.html.media;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A media element's captions, subtitles, chapters or timed data. It hears {@code cuechange} when
 * its active cues change.
 *
 * @see <a href="https://html.spec.whatwg.org/#texttrack">HTML</a>
 */
public final class TextTrack extends EventTarget {
  final TextTrackCueList cues = new TextTrackCueList();
  final TextTrackCueList active = new TextTrackCueList();

  /** Its {@code <track>}, unless {@code addTextTrack} made it. */
  final @Nullable HTMLTrackElement element;

  /** The list of the media element that it belongs to. */
  @Nullable TextTrackList owner;

  /** Whether its mode has been decided, by the page or by a {@code default} attribute. */
  boolean modeChosen;

  private final TextTrackKind kind;
  private final String label;
  private final String language;
  private TextTrackMode mode;
  private long arrivals;

  TextTrack(HTMLTrackElement element) {
    this(element, TextTrackKind.SUBTITLES, "", "", TextTrackMode.DISABLED);
  }

  TextTrack(TextTrackKind kind, String label, String language) {
    this(null, kind, label, language, TextTrackMode.HIDDEN);
  }

  private TextTrack(
      @Nullable HTMLTrackElement element,
      TextTrackKind kind,
      String label,
      String language,
      TextTrackMode mode) {
    this.element = element;
    this.kind = kind;
    this.label = label;
    this.language = language;
    this.mode = mode;
  }

  public TextTrackKind getKind() {
    return element == null ? kind : TextTrackKind.of(element.getKind());
  }

  public String getLabel() {
    return element == null ? label : element.getLabel();
  }

  public String getLanguage() {
    return element == null ? language : element.getSrclang();
  }

  /** The id of its {@code <track>}, or the empty string. */
  public String getId() {
    return element == null ? "" : element.getId();
  }

  public TextTrackMode getMode() {
    return mode;
  }

  /** Sets the mode. A {@code <track>} loads its file only once it is not disabled. */
  public void setMode(TextTrackMode mode) {
    modeChosen = true;
    if (this.mode == Objects.requireNonNull(mode, "mode")) {
      return;
    }
    this.mode = mode;
    if (mode == TextTrackMode.DISABLED) {
      active.clear();
    }
    if (owner != null) {
      owner.modeChanged();
    }
    if (element != null) {
      element.loading().startIfWanted();
    }
  }

  /** All its cues, or null while it is disabled. */
  public @Nullable TextTrackCueList getCues() {
    return isEnabled() ? cues : null;
  }

  /** The cues that playback is inside, or null while it is disabled. */
  public @Nullable TextTrackCueList getActiveCues() {
    if (owner != null) {
      owner.catchUpWithCues();
    }
    return isEnabled() ? active : null;
  }

  /** Adds a cue, taking it from the track that has it. */
  public void addCue(TextTrackCue cue) {
    if (cue.track != null) {
      cue.track.removeCue(cue);
    }
    cue.track = this;
    cue.arrival = arrivals++;
    TargetRules.GLOBAL.set(cue, TargetRules.GLOBAL.get(this));
    cues.add(cue);
    cuesChanged();
  }

  /**
   * Removes a cue.
   *
   * @throws DOMException {@code NotFoundError} if this track does not have it
   */
  public void removeCue(TextTrackCue cue) {
    if (cue.track != this) {
      throw new DOMException(
          "removeCue: the cue is not in this track", DOMException.NOT_FOUND_ERROR);
    }
    cues.remove(cue);
    active.remove(cue);
    cue.track = null;
    cuesChanged();
  }

  boolean isEnabled() {
    return mode != TextTrackMode.DISABLED;
  }

  void removeAllCues() {
    for (TextTrackCue cue : cues) {
      cue.track = null;
    }
    cues.clear();
    active.clear();
    cuesChanged();
  }

  void cueTimesChanged() {
    cues.timesChanged();
    active.timesChanged();
    cuesChanged();
  }

  private void cuesChanged() {
    if (owner != null) {
      owner.cuesChanged();
    }
  }
}
