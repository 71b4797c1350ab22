package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A <a href="https://drafts.csswg.org/resize-observer/">resize observer</a>. No size ever changes,
 * so each element is reported once, in the frame after it is observed.
 */
public final class ResizeObserver extends PlatformObject {
  private final Page page;
  private final ResizeObserverCallback callback;
  private final Set<Element> targets = new HashSet<>();
  private final Set<Element> unreported = new LinkedHashSet<>();

  public ResizeObserver(Page page, ResizeObserverCallback callback) {
    this.page = page;
    this.callback = callback;
  }

  public void observe(Element target) {
    if (targets.add(target) && unreported.add(target) && unreported.size() == 1) {
      AnimationFrames.of(page).afterNextFrame(this::report);
    }
  }

  public void unobserve(Element target) {
    targets.remove(target);
    unreported.remove(target);
  }

  public void disconnect() {
    targets.clear();
    unreported.clear();
  }

  private void report() {
    List<ResizeObserverEntry> entries = unreported.stream().map(ResizeObserverEntry::new).toList();
    unreported.clear();
    if (!entries.isEmpty()) {
      callback.call(entries, this);
    }
  }
}
