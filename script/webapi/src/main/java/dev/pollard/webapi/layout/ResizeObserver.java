package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A <a href="https://drafts.csswg.org/resize-observer/">resize observer</a>. */
public final class ResizeObserver extends PlatformObject {
  /** Which box of an element is watched, and its size at the last report. */
  private static final class Observation {
    final String box;
    double width = -1;
    double height = -1;

    Observation(String box) {
      this.box = box;
    }
  }

  private final Page page;
  private final ResizeObserverCallback callback;
  private final Map<Element, Observation> observations = new LinkedHashMap<>();
  private final List<Element> changed = new ArrayList<>();

  public ResizeObserver(Page page, ResizeObserverCallback callback) {
    this.page = page;
    this.callback = callback;
  }

  public void observe(Element target, ResizeObserverOptions options) {
    Observation known = observations.get(target);
    if (known == null || !known.box.equals(options.getBox())) {
      observations.remove(target);
      observations.put(target, new Observation(options.getBox()));
      Observers.of(page).watch(this, target);
    }
  }

  public void unobserve(Element target) {
    observations.remove(target);
    changed.remove(target);
  }

  public void disconnect() {
    observations.clear();
    changed.clear();
  }

  boolean isIdle() {
    return observations.isEmpty();
  }

  /**
   * Finds the targets below a depth whose sizes have changed. Returns whether any others have too.
   */
  boolean gather(int depth) {
    boolean skipped = false;
    for (Map.Entry<Element, Observation> entry : observations.entrySet()) {
      Observation observation = entry.getValue();
      ResizeObserverSize size = entryFor(entry.getKey()).sizeOf(observation.box);
      if (size.getInlineSize() == observation.width && size.getBlockSize() == observation.height) {
        continue;
      }
      if (depthOf(entry.getKey()) > depth) {
        changed.add(entry.getKey());
      } else {
        skipped = true;
      }
    }
    return skipped;
  }

  /**
   * Reports what was gathered, and returns the least depth in it; the greatest integer if there was
   * nothing.
   */
  int broadcast() {
    List<ResizeObserverEntry> entries = changed.stream().map(this::entryFor).toList();
    changed.clear();
    int least = Integer.MAX_VALUE;
    for (ResizeObserverEntry entry : entries) {
      Observation observation = Objects.requireNonNull(observations.get(entry.getTarget()));
      observation.width = entry.sizeOf(observation.box).getInlineSize();
      observation.height = entry.sizeOf(observation.box).getBlockSize();
      least = Math.min(least, depthOf(entry.getTarget()));
    }
    if (!entries.isEmpty()) {
      page.runAndReport(() -> callback.call(entries, this));
    }
    return least;
  }

  private ResizeObserverEntry entryFor(Element target) {
    return new ResizeObserverEntry(target, page.viewport().getPixelRatio());
  }

  private static int depthOf(Element element) {
    return FlatTree.ancestry(element).size();
  }
}
