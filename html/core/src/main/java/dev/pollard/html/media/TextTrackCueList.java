package dev.pollard.html.media;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A live list of cues, by start time and then the longest first.
 *
 * @see <a href="https://html.spec.whatwg.org/#texttrackcuelist">HTML</a>
 */
public final class TextTrackCueList extends PlatformObject implements Iterable<TextTrackCue> {
  private final List<TextTrackCue> cues = new ArrayList<>();
  private boolean sorted = true;

  TextTrackCueList() {}

  public int getLength() {
    return cues.size();
  }

  /** The cue at the index, or null if there is none. */
  public @Nullable TextTrackCue item(int index) {
    return index >= 0 && index < cues.size() ? inOrder().get(index) : null;
  }

  /** The first cue with this id, or null. The empty id finds none. */
  public @Nullable TextTrackCue getCueById(String id) {
    return inOrder().stream()
        .filter(cue -> !id.isEmpty() && cue.getId().equals(id))
        .findFirst()
        .orElse(null);
  }

  /** Iterates over the cues as they are now, so the loop may remove them. */
  @Override
  public Iterator<TextTrackCue> iterator() {
    return List.copyOf(inOrder()).iterator();
  }

  /** Streams the cues as they are now. */
  public Stream<TextTrackCue> stream() {
    return List.copyOf(inOrder()).stream();
  }

  @Override
  public String toString() {
    return stream().toList().toString();
  }

  List<TextTrackCue> inOrder() {
    if (!sorted) {
      cues.sort(TextTrackCue.ORDER);
      sorted = true;
    }
    return cues;
  }

  /** The index of the first cue that starts after the time, or the length. */
  int indexAfter(double time) {
    List<TextTrackCue> list = inOrder();
    int low = 0;
    int high = list.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (list.get(middle).getStartTime() > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  boolean contains(TextTrackCue cue) {
    return indexOf(cue) >= 0;
  }

  void add(TextTrackCue cue) {
    sorted &= cues.isEmpty() || TextTrackCue.ORDER.compare(cues.get(cues.size() - 1), cue) < 0;
    cues.add(cue);
  }

  void remove(TextTrackCue cue) {
    int index = indexOf(cue);
    if (index >= 0) {
      cues.remove(index);
    }
  }

  void clear() {
    cues.clear();
  }

  void timesChanged() {
    sorted = false;
  }

  private int indexOf(TextTrackCue cue) {
    return Collections.binarySearch(inOrder(), cue, TextTrackCue.ORDER);
  }
}
