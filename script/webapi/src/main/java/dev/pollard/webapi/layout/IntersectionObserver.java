package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.view.Intersection;
import dev.pollard.layout.view.Scrolling;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://w3c.github.io/IntersectionObserver/">intersection observer</a>.
 *
 * <p>When the page {@linkplain LookAhead looks ahead}, the targets that lie further down are
 * reported as being in view, so that their content loads. They stay so until they really are.
 */
public final class IntersectionObserver extends PlatformObject {
  private static final Intersection NOWHERE = new Intersection(Rect.EMPTY, Rect.EMPTY, null, false);

  /** An observer that tracks visibility may not ask for it more often than this. */
  private static final int LEAST_TRACKING_DELAY = 100;

  /** What was last reported of a target. */
  private static final class Observation {
    int thresholdsPassed = -1;
    boolean visible;
    double time = Double.NEGATIVE_INFINITY;

    /** Whether the target is out of view, further down. */
    boolean ahead;

    /** Whether it is said to be in view though it is not, and how far down the page it was then. */
    boolean revealed;

    double revealedAt = Double.NaN;
  }

  private final Page page;
  private final IntersectionObserverCallback callback;
  private final @Nullable Node root;
  private final Margins rootMargin;
  private final Margins scrollMargin;
  private final List<Double> thresholds;
  private final int delay;
  private final boolean trackVisibility;
  private final Map<Element, Observation> targets = new LinkedHashMap<>();
  private final List<IntersectionObserverEntry> entries = new ArrayList<>();
  private boolean updateIsDelayed;

  public IntersectionObserver(
      Page page, IntersectionObserverCallback callback, IntersectionObserverInit options) {
    this.page = page;
    this.callback = callback;
    root = (Node) options.getRoot();
    rootMargin = Margins.parse("rootMargin", options.getRootMargin());
    scrollMargin = Margins.parse("scrollMargin", options.getScrollMargin());
    thresholds = thresholds(options.getThreshold());
    trackVisibility = options.getTrackVisibility();
    delay = Math.max(options.getDelay(), trackVisibility ? LEAST_TRACKING_DELAY : 0);
  }

  private static List<Double> thresholds(@Nullable Object given) {
    Stream<?> values = given instanceof List<?> list ? list.stream() : Stream.ofNullable(given);
    List<Double> sorted = values.map(Double.class::cast).sorted().toList();
    for (double value : sorted) {
      if (value < 0 || value > 1) {
        throw new RangeError(
            "IntersectionObserver: the threshold " + value + " is not from 0 to 1");
      }
    }
    return sorted.isEmpty() ? List.of(0.0) : sorted;
  }

  public @Nullable Node getRoot() {
    return root;
  }

  public String getRootMargin() {
    return rootMargin.toString();
  }

  public String getScrollMargin() {
    return scrollMargin.toString();
  }

  public List<Double> getThresholds() {
    return thresholds;
  }

  public int getDelay() {
    return delay;
  }

  public boolean getTrackVisibility() {
    return trackVisibility;
  }

  public void observe(Element target) {
    if (targets.putIfAbsent(target, new Observation()) == null) {
      Observers.of(page).watch(this, target);
    }
  }

  public void unobserve(Element target) {
    targets.remove(target);
    entries.removeIf(entry -> entry.getTarget() == target);
  }

  public void disconnect() {
    targets.clear();
    entries.clear();
  }

  public List<IntersectionObserverEntry> takeRecords() {
    List<IntersectionObserverEntry> taken = List.copyOf(entries);
    entries.clear();
    return taken;
  }

  boolean isIdle() {
    return targets.isEmpty();
  }

  /**
   * Queues an entry for each target that has crossed a threshold. Returns whether any waits to be
   * looked ahead to.
   */
  boolean update() {
    boolean waiting = false;
    for (Map.Entry<Element, Observation> target : targets.entrySet()) {
      Observation observation = target.getValue();
      if (page.now() - observation.time >= delay) {
        update(target.getKey(), observation);
      } else {
        updateLater();
      }
      waiting |= observation.ahead && !observation.revealed;
    }
    if (!entries.isEmpty()) {
      page.queueTask(this::deliver);
    }
    return waiting;
  }

  private void update(Element target, Observation observation) {
    Intersection real = Intersection.of(target, root, rootMargin::around, scrollMargin::around);
    Intersection seen =
        withLookAhead(target, Objects.requireNonNullElse(real, NOWHERE), observation);
    double ratio = seen.ratio();
    int passed =
        seen.shared() == null
            ? 0
            : (int) thresholds.stream().filter(threshold -> threshold <= ratio).count();
    boolean visible =
        trackVisibility && passed > 0 && seen == real && seen.isPlainlyVisible(target);
    if (passed != observation.thresholdsPassed || visible != observation.visible) {
      entries.add(new IntersectionObserverEntry(target, page.now(), seen, passed > 0, visible));
    }
    observation.thresholdsPassed = passed;
    observation.visible = visible;
    observation.time = page.now();
  }

  private Intersection withLookAhead(Element target, Intersection real, Observation observation) {
    observation.ahead = real.ahead();
    observation.revealed &= real.ahead();
    if (!observation.revealed) {
      return real;
    }
    double down = real.target().y() + Scrolling.offsetOf(Tree.document(target)).y();
    if (Double.isNaN(observation.revealedAt)) {
      observation.revealedAt = down;
    }
    // The marker at the end of a feed is pushed on by what it has loaded, and must come into view
    // anew.
    observation.revealed = targets.size() > 1 || down <= observation.revealedAt;
    return observation.revealed
        ? new Intersection(real.target(), real.rootBounds(), real.target(), false)
        : real;
  }

  /** Has the next update report the targets that lie further down as being in view. */
  void lookAhead() {
    for (Observation observation : targets.values()) {
      if (observation.ahead && !observation.revealed) {
        observation.revealed = true;
        observation.revealedAt = Double.NaN;
      }
    }
  }

  private void updateLater() {
    if (!updateIsDelayed) {
      updateIsDelayed = true;
      page.schedule(
          delay,
          "an intersection observer's delay",
          () -> {
            updateIsDelayed = false;
            Observers.of(page).schedule();
          });
    }
  }

  private void deliver() {
    if (!entries.isEmpty()) {
      callback.call(takeRecords(), this);
    }
  }
}
