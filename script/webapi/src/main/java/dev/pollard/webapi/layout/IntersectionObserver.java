package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://w3c.github.io/IntersectionObserver/">intersection observer</a> without
 * layout. Every rectangle is empty and at the origin, so whatever is rendered is in view. Content
 * that waits to be scrolled to therefore loads, as it would have had the page found no such
 * observer.
 */
public final class IntersectionObserver extends PlatformObject {
  private enum Seen {
    NOT_YET,
    IN_VIEW,
    OUT_OF_VIEW
  }

  private final Page page;
  private final IntersectionObserverCallback callback;
  private final @Nullable Node root;
  private final String rootMargin;
  private final String scrollMargin;
  private final List<Double> thresholds;
  private final Map<Element, Seen> targets = new LinkedHashMap<>();
  private final List<IntersectionObserverEntry> entries = new ArrayList<>();

  public IntersectionObserver(
      Page page, IntersectionObserverCallback callback, IntersectionObserverInit options) {
    this.page = page;
    this.callback = callback;
    root = (Node) options.getRoot();
    rootMargin = Margins.normalize("rootMargin", options.getRootMargin());
    scrollMargin = Margins.normalize("scrollMargin", options.getScrollMargin());
    thresholds = thresholds(options.getThreshold());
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
    return rootMargin;
  }

  public String getScrollMargin() {
    return scrollMargin;
  }

  public List<Double> getThresholds() {
    return thresholds;
  }

  public void observe(Element target) {
    if (targets.putIfAbsent(target, Seen.NOT_YET) == null) {
      Intersections.of(page).watch(this, target);
    }
  }

  public void unobserve(Element target) {
    targets.remove(target);
  }

  public void disconnect() {
    targets.clear();
  }

  public List<IntersectionObserverEntry> takeRecords() {
    List<IntersectionObserverEntry> taken = List.copyOf(entries);
    entries.clear();
    return taken;
  }

  boolean isIdle() {
    return targets.isEmpty();
  }

  /** Queues an entry for each target that is new, or has come or gone. */
  void update(Predicate<Element> hasBox) {
    targets.replaceAll(
        (target, before) -> {
          boolean inView = isUnderRoot(target) && hasBox.test(target);
          Seen now = inView ? Seen.IN_VIEW : Seen.OUT_OF_VIEW;
          if (now != before) {
            entries.add(new IntersectionObserverEntry(target, page.now(), rootBounds(), inView));
          }
          return now;
        });
    if (!entries.isEmpty()) {
      page.queueTask(this::deliver);
    }
  }

  private boolean isUnderRoot(Element target) {
    if (!(root instanceof Element)) {
      return root == null || root == target.getOwnerDocument();
    }
    Node ancestor = FlatTree.parent(target);
    while (ancestor != null && ancestor != root) {
      ancestor = FlatTree.parent(ancestor);
    }
    return ancestor != null;
  }

  private DOMRectReadOnly rootBounds() {
    return root instanceof Element
        ? new DOMRectReadOnly(0, 0, 0, 0)
        : new DOMRectReadOnly(0, 0, page.viewport().getWidth(), page.viewport().getHeight());
  }

  private void deliver() {
    if (!entries.isEmpty()) {
      callback.call(takeRecords(), this);
    }
  }
}
