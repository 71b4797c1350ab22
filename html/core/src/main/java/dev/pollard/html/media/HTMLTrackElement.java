package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/**
 * {@code <track>}: a WebVTT file of captions or other cues for its parent media element.
 *
 * @see <a href="https://html.spec.whatwg.org/#the-track-element">HTML</a>
 */
public final class HTMLTrackElement extends HTMLTrackElementReflection {
  /** Its file has not been asked for. */
  public static final int NONE = 0;

  /** Its file is on its way. */
  public static final int LOADING = 1;

  /** Its cues are there. */
  public static final int LOADED = 2;

  /** Its file could not be loaded, or is not WebVTT. */
  public static final int ERROR = 3;

  private final TextTrack track = new TextTrack(this);
  private final TrackLoading loading = new TrackLoading(this);

  HTMLTrackElement(Document document, ElementType type) {
    super(document, type);
  }

  /** One of {@link #NONE}, {@link #LOADING}, {@link #LOADED} and {@link #ERROR}. */
  public int getReadyState() {
    return loading.readyState;
  }

  /** The track that holds its cues. */
  public TextTrack getTrack() {
    return track;
  }

  TrackLoading loading() {
    return loading;
  }
}
