package dev.pollard.html.media;

import dev.pollard.events.internal.Events;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * <a href="https://html.spec.whatwg.org/#time-marches-on">Time marches on</a>: keeps the active
 * cues right and fires their events. A step of playback looks only at the cues that it touches.
 */
final class CueTimeline {
  private record Crossing(double time, TextTrackCue cue, boolean enters) {}

  private final HTMLMediaElement media;
  private final MediaTasks tasks;
  private double time;

  CueTimeline(HTMLMediaElement media, MediaTasks tasks) {
    this.media = media;
    this.tasks = tasks;
  }

  void reset() {
    time = 0;
    media.getTextTracks().forEach(track -> track.active.clear());
  }

  /** Moves without passing the cues in between. */
  void jumpTo(double position) {
    moveTo(position, false);
  }

  /** Moves as playback does, and tells whether it left a cue that asks for a pause. */
  boolean advanceTo(double position) {
    return moveTo(position, true).stream()
        .anyMatch(crossing -> !crossing.enters() && crossing.cue().getPauseOnExit());
  }

  /** The next time at which a cue starts or ends, or infinity. */
  double nextBoundary() {
    double next = Double.POSITIVE_INFINITY;
    for (TextTrack track : enabledTracks()) {
      TextTrackCue upcoming = track.cues.item(track.cues.indexAfter(time));
      if (upcoming != null) {
        next = Math.min(next, upcoming.getStartTime());
      }
      for (TextTrackCue cue : track.active.inOrder()) {
        next = Math.min(next, cue.getEndTime());
      }
    }
    return next;
  }

  private List<Crossing> moveTo(double position, boolean playing) {
    List<Crossing> crossings = new ArrayList<>();
    List<TextTrack> changed = new ArrayList<>();
    for (TextTrack track : enabledTracks()) {
      if (crossings.addAll(cross(track, position, playing))) {
        changed.add(track);
      }
    }
    time = position;
    // The sort is stable, so ties stay in the order of tracks and cues.
    crossings.sort(Comparator.comparingDouble(Crossing::time));
    for (Crossing crossing : crossings) {
      tasks.queue(() -> Events.fire(crossing.cue(), crossing.enters() ? "enter" : "exit"));
    }
    changed.forEach(track -> tasks.queue(() -> fireCueChange(track)));
    return crossings;
  }

  private List<Crossing> cross(TextTrack track, double position, boolean playing) {
    List<Crossing> crossings = new ArrayList<>();
    int first = playing ? track.cues.indexAfter(time) : 0;
    int end = Math.max(first, track.cues.indexAfter(position));
    List<TextTrackCue> started =
        track.cues.inOrder().subList(first, end).stream()
            .filter(cue -> (playing || cue.covers(position)) && !track.active.contains(cue))
            .toList();
    for (TextTrackCue cue : track.active) {
      if (!cue.covers(position)) {
        track.active.remove(cue);
        crossings.add(exit(cue));
      }
    }
    for (TextTrackCue cue : started) {
      crossings.add(new Crossing(cue.getStartTime(), cue, true));
      if (cue.covers(position)) {
        track.active.add(cue);
      } else {
        crossings.add(exit(cue));
      }
    }
    return crossings;
  }

  private static Crossing exit(TextTrackCue cue) {
    return new Crossing(Math.max(cue.getStartTime(), cue.getEndTime()), cue, false);
  }

  private static void fireCueChange(TextTrack track) {
    Events.fire(track, "cuechange");
    if (track.element != null) {
      Events.fire(track.element, "cuechange");
    }
  }

  private List<TextTrack> enabledTracks() {
    return media.getTextTracks().stream().filter(TextTrack::isEnabled).toList();
  }
}
