package dev.pollard.html.media;

import dev.pollard.dom.Node;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Page;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A media element's text tracks, live: those of its {@code <track>} children, then those that were
 * added. It hears {@code addtrack}, {@code removetrack} and {@code change}.
 *
 * @see <a href="https://html.spec.whatwg.org/#texttracklist">HTML</a>
 */
public final class TextTrackList extends EventTarget implements Iterable<TextTrack> {
  private final HTMLMediaElement media;
  private final List<TextTrack> added = new ArrayList<>();
  private @Nullable List<TextTrack> all;
  private boolean changeQueued;
  private boolean selectionQueued;

  TextTrackList(HTMLMediaElement media) {
    this.media = media;
    TargetRules.GLOBAL.set(this, Page.of(media));
  }

  public int getLength() {
    return tracks().size();
  }

  /** The track at the index, or null if there is none. */
  public @Nullable TextTrack item(int index) {
    return index >= 0 && index < getLength() ? tracks().get(index) : null;
  }

  /** The first track with this id, or null. */
  public @Nullable TextTrack getTrackById(String id) {
    return stream().filter(track -> track.getId().equals(id)).findFirst().orElse(null);
  }

  /** Iterates over the tracks as they are now. */
  @Override
  public Iterator<TextTrack> iterator() {
    return tracks().iterator();
  }

  /** Streams the tracks as they are now. */
  public Stream<TextTrack> stream() {
    return tracks().stream();
  }

  void add(TextTrack track) {
    track.owner = this;
    TargetRules.GLOBAL.set(track, Page.of(media));
    if (track.element == null) {
      added.add(track);
    }
    membersChanged("addtrack", track);
    if (track.element != null) {
      queueSelection();
    }
  }

  boolean belongsTo(@Nullable Node node) {
    return node == media;
  }

  /** The element is in another document now, whose window may load what the old one did not. */
  void windowChanged() {
    TargetRules.GLOBAL.set(this, Page.of(media));
    changeQueued = false;
    selectionQueued = false;
    queueSelection();
  }

  private void queueSelection() {
    if (!selectionQueued) {
      selectionQueued = queue(this::honorDefaults);
    }
  }

  void remove(TextTrack track) {
    track.owner = null;
    track.active.clear();
    membersChanged("removetrack", track);
    media.selection().tracksSettled();
  }

  void modeChanged() {
    if (!changeQueued) {
      changeQueued =
          queue(
              () -> {
                changeQueued = false;
                Events.fire(this, "change");
              });
    }
    cuesChanged();
  }

  void catchUpWithCues() {
    media.playback().catchUpWithCues();
  }

  void cuesChanged() {
    media.playback().cuesChanged();
  }

  /** Whether a track's file is still to come, which holds up {@code canplay}. */
  boolean isLoading() {
    return selectionQueued
        || stream().anyMatch(track -> track.element != null && track.element.loading().isPending());
  }

  /**
   * <a href="https://html.spec.whatwg.org/#perform-automatic-text-track-selection">Automatic
   * selection</a>, for a user with no preferences.
   */
  private void honorDefaults() {
    selectionQueued = false;
    boolean showing = stream().anyMatch(t -> isCaptions(t) && t.getMode() == TextTrackMode.SHOWING);
    for (TextTrack track : tracks()) {
      if (track.element != null) {
        track.element.loading().startIfWanted();
      }
      if (track.element == null || !track.element.getDefault() || track.modeChosen) {
        continue;
      }
      if (!isCaptions(track)) {
        track.setMode(TextTrackMode.HIDDEN);
      } else if (!showing) {
        track.setMode(TextTrackMode.SHOWING);
        showing = true;
      }
    }
    media.selection().tracksSettled();
  }

  private static boolean isCaptions(TextTrack track) {
    return track.getKind() == TextTrackKind.SUBTITLES || track.getKind() == TextTrackKind.CAPTIONS;
  }

  private void membersChanged(String type, TextTrack track) {
    all = null;
    queue(
        () ->
            Events.fire(this, new TrackEvent(type, TrackEventInit.builder().track(track).build())));
    cuesChanged();
  }

  /** Unlike the element's own tasks, these outlast a {@code load()}. False if it has no window. */
  private boolean queue(Runnable task) {
    Page page = Page.of(media);
    if (page != null) {
      page.queueTask(task);
    }
    return page != null;
  }

  private List<TextTrack> tracks() {
    if (all == null) {
      List<TextTrack> tracks = new ArrayList<>();
      for (Node child = media.getFirstChild(); child != null; child = child.getNextSibling()) {
        if (child instanceof HTMLTrackElement element) {
          tracks.add(element.getTrack());
        }
      }
      tracks.addAll(added);
      all = List.copyOf(tracks);
    }
    return all;
  }
}
