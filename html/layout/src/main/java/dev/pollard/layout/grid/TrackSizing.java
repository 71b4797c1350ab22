package dev.pollard.layout.grid;

import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The <a href="https://drafts.csswg.org/css-grid/#algo-track-sizing">track sizing algorithm</a>,
 * for one axis.
 */
final class TrackSizing {
  private TrackSizing() {}

  /** Sizes the tracks to their content alone, which is the narrowest that they can be. */
  static void fitContent(Tracks tracks, List<GridItem> items, double room) {
    tracks.reset(room);
    IntrinsicTracks.resolve(tracks, items);
  }

  /** Lets the tracks grow into the room, or without it as far as their content asks. */
  static void grow(Tracks tracks, List<GridItem> items, double room, Alignment alignment) {
    tracks.list.forEach(track -> track.increase = 0);
    double free = Pixels.or(room - tracks.total(), Double.MAX_VALUE);
    IntrinsicTracks.spread(free, new ArrayList<>(tracks.list), track -> track.limit - track.base);
    tracks.list.forEach(track -> track.base += track.increase);

    List<Track> flexible = tracks.list.stream().filter(Track::isFlexible).toList();
    if (!flexible.isEmpty()) {
      double fraction =
          Pixels.isKnown(room)
              ? fractionFilling(tracks, tracks.list, room)
              : fractionForContent(tracks, flexible, items);
      flexible.forEach(track -> track.base = Math.max(track.base, fraction * track.flex));
    }

    double rest = room - tracks.total();
    if (rest > 0 && alignment.stretches()) {
      List<Track> automatic =
          tracks.list.stream()
              .filter(track -> track.max == Length.Type.AUTO && !track.isFlexible())
              .toList();
      automatic.forEach(track -> track.base += rest / automatic.size());
    }
    tracks.list.forEach(track -> track.base = Pixels.snap(track.base));
  }

  /**
   * <a href="https://drafts.csswg.org/css-grid/#algo-find-fr-size">The size of an {@code fr}</a>
   * with which some tracks fill the room.
   */
  private static double fractionFilling(Tracks tracks, List<Track> some, double room) {
    List<Track> flexible = new ArrayList<>(some);
    flexible.removeIf(track -> !(track.flex > 0));
    flexible.sort(Comparator.comparingDouble(track -> -track.base / track.flex));
    double left = room - tracks.sum(some, track -> track.flex > 0 ? 0 : track.base);
    double factors = flexible.stream().mapToDouble(track -> track.flex).sum();
    // A track whose content is larger than its share keeps its size, and the others share the rest.
    for (Track track : flexible) {
      if (left / Math.max(1, factors) * track.flex >= track.base) {
        return left / Math.max(1, factors);
      }
      left -= track.base;
      factors -= track.flex;
    }
    return 0;
  }

  private static double fractionForContent(
      Tracks tracks, List<Track> flexible, List<GridItem> items) {
    double fraction = 0;
    for (Track track : flexible) {
      fraction = Math.max(fraction, track.base / Math.max(1, track.flex));
    }
    for (GridItem item : items) {
      List<Track> spanned = tracks.in(item.span(tracks.axis));
      if (spanned.stream().anyMatch(Track::isFlexible)) {
        item.measure(tracks.axis, 0);
        fraction = Math.max(fraction, fractionFilling(tracks, spanned, item.content.max()));
      }
    }
    return fraction;
  }
}
