package dev.pollard.layout.grid;

import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * <a href="https://drafts.csswg.org/css-grid/#algo-content">Grows the tracks that depend on their
 * content</a>.
 */
final class IntrinsicTracks {
  /** One of the rounds in which items claim room. */
  private enum Round {
    MINIMUMS,
    CONTENT_MINIMUMS,
    MAX_CONTENT_MINIMUMS,
    MAXIMUMS,
    MAX_CONTENT_MAXIMUMS;

    boolean growsLimits() {
      return this == MAXIMUMS || this == MAX_CONTENT_MAXIMUMS;
    }

    boolean affects(Track track) {
      return switch (this) {
        case MINIMUMS -> track.hasIntrinsicMin();
        case CONTENT_MINIMUMS -> track.hasIntrinsicMin() && track.min != Length.Type.AUTO;
        case MAX_CONTENT_MINIMUMS -> track.min == Length.Type.MAX_CONTENT;
        case MAXIMUMS -> track.hasIntrinsicMax();
        case MAX_CONTENT_MAXIMUMS -> track.hasMaxContentMax();
      };
    }

    double claimOf(GridItem item) {
      return switch (this) {
        case MINIMUMS -> item.minimum;
        case CONTENT_MINIMUMS, MAXIMUMS -> item.content.min();
        case MAX_CONTENT_MINIMUMS, MAX_CONTENT_MAXIMUMS -> item.content.max();
      };
    }

    double sizeOf(Track track) {
      return growsLimits() && Double.isFinite(track.limit) ? track.limit : track.base;
    }

    /** How much more the track can take before it reaches its limit. */
    double roomIn(Track track) {
      boolean limited = !growsLimits() || (Double.isFinite(track.limit) && !track.growsFreely);
      return Math.min(
          roomBeyondLimit(track), limited ? track.limit - sizeOf(track) : Pixels.UNLIMITED);
    }

    double roomBeyondLimit(Track track) {
      return this == MAX_CONTENT_MAXIMUMS
          ? Math.max(0, track.fitLimit - sizeOf(track))
          : Pixels.UNLIMITED;
    }

    /** Whether the track takes what is left once all have reached their limits. */
    boolean growsBeyondLimit(Track track) {
      return this == MAX_CONTENT_MINIMUMS ? track.hasMaxContentMax() : track.hasIntrinsicMax();
    }
  }

  private static final List<Round> ROUNDS = List.of(Round.values());

  private final Tracks tracks;

  private IntrinsicTracks(Tracks tracks) {
    this.tracks = tracks;
  }

  static void resolve(Tracks tracks, List<GridItem> items) {
    IntrinsicTracks sizing = new IntrinsicTracks(tracks);
    Map<Integer, List<GridItem>> byCount = new TreeMap<>();
    List<GridItem> flexible = new ArrayList<>();
    for (GridItem item : items) {
      List<Track> spanned = tracks.in(item.span(tracks.axis));
      boolean crossesFlexible = false;
      boolean intrinsic = false;
      boolean hasAutoMin = false;
      for (Track track : spanned) {
        crossesFlexible |= track.isFlexible();
        intrinsic |= track.hasIntrinsicMin() || track.hasIntrinsicMax();
        hasAutoMin |= track.min == Length.Type.AUTO;
      }
      if (intrinsic) {
        boolean automatic = hasAutoMin && (spanned.size() == 1 || !crossesFlexible);
        item.measure(
            tracks.axis,
            automatic ? Pixels.or(tracks.fixedSize(item.span(tracks.axis)), Pixels.UNLIMITED) : 0);
        (crossesFlexible
                ? flexible
                : byCount.computeIfAbsent(spanned.size(), count -> new ArrayList<>()))
            .add(item);
      }
    }
    byCount.values().forEach(group -> sizing.accommodate(group, false));
    sizing.accommodate(flexible, true);
    for (Track track : tracks.list) {
      track.limit = Double.isFinite(track.limit) ? track.limit : track.base;
    }
  }

  private void accommodate(List<GridItem> group, boolean flexibleOnly) {
    for (Round round : group.isEmpty() ? List.<Round>of() : ROUNDS) {
      tracks.list.forEach(track -> track.planned = -1);
      for (GridItem item : group) {
        plan(item, round, flexibleOnly);
      }
      for (Track track : tracks.list) {
        track.growsFreely =
            round == Round.MAXIMUMS && track.planned >= 0 && Double.isInfinite(track.limit);
        if (track.planned >= 0 && round.growsLimits()) {
          track.limit = round.sizeOf(track) + track.planned;
        } else if (track.planned >= 0) {
          track.base += track.planned;
          track.limit = Math.max(track.limit, track.base);
        }
      }
    }
  }

  /**
   * <a href="https://drafts.csswg.org/css-grid/#extra-space">Spreads an item's claim</a> over its
   * tracks.
   */
  private void plan(GridItem item, Round round, boolean flexibleOnly) {
    List<Track> spanned = tracks.in(item.span(tracks.axis));
    List<Track> affected = new ArrayList<>(spanned.size());
    double flexSum = 0;
    for (Track track : spanned) {
      if (round.affects(track) && (!flexibleOnly || track.isFlexible())) {
        track.increase = 0;
        affected.add(track);
        flexSum += flexibleOnly ? track.flex : 0;
      }
    }
    if (affected.isEmpty()) {
      return;
    }
    double extra = Math.max(0, round.claimOf(item) - tracks.sum(spanned, round::sizeOf));
    if (flexSum > 0) {
      for (Track track : affected) {
        track.increase = extra * track.flex / flexSum;
      }
    } else {
      extra = spread(extra, affected, round::roomIn);
      if (extra > 0) {
        List<Track> takers = new ArrayList<>(affected);
        takers.removeIf(track -> !round.growsBeyondLimit(track));
        spread(extra, takers.isEmpty() ? affected : takers, round::roomBeyondLimit);
      }
    }
    for (Track track : affected) {
      track.planned = Math.max(track.planned, track.increase);
    }
  }

  /**
   * Adds equal shares to the tracks' increases, as far as each has room, and returns what is left.
   */
  static double spread(double extra, List<Track> takers, ToDoubleFunction<Track> room) {
    takers.sort(Comparator.comparingDouble(track -> room.applyAsDouble(track) - track.increase));
    double left = extra;
    for (int i = 0; i < takers.size(); i++) {
      Track track = takers.get(i);
      double share =
          Pixels.clamp(left / (takers.size() - i), 0, room.applyAsDouble(track) - track.increase);
      track.increase += share;
      left -= share;
    }
    return left;
  }
}
