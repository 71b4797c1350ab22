package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The child frames of one page. */
public final class Frames {
  private final Page page;
  private final List<BrowsingContext> all = new ArrayList<>();

  /** Those outside shadow trees, which are the ones that script can find. Null if stale. */
  private @Nullable List<BrowsingContext> visible = List.of();

  Frames(Page page) {
    this.page = page;
  }

  void add(BrowsingContext frame) {
    all.add(frame);
    visible = null;
    page.group().countFrames(1);
  }

  void remove(BrowsingContext frame) {
    all.remove(frame);
    visible = null;
    page.group().countFrames(-1);
  }

  List<BrowsingContext> all() {
    return List.copyOf(all);
  }

  /** The frames in the document's own tree, in the order in which they were inserted. */
  public List<BrowsingContext> visible() {
    if (visible == null) {
      visible = all.stream().filter(frame -> !Tree.isInShadowTree(containerOf(frame))).toList();
    }
    return visible;
  }

  /** The same frames, in the order of their elements. */
  public List<BrowsingContext> inTreeOrder() {
    return visible().stream().sorted(Frames::compareInTreeOrder).toList();
  }

  @Nullable BrowsingContext named(String name) {
    return visible().stream()
        .filter(frame -> !name.isEmpty() && frame.name().equals(name))
        .min(Frames::compareInTreeOrder)
        .orElse(null);
  }

  private static int compareInTreeOrder(BrowsingContext a, BrowsingContext b) {
    if (a == b) {
      return 0;
    }
    int position = containerOf(a).compareDocumentPosition(containerOf(b));
    return (position & Node.DOCUMENT_POSITION_FOLLOWING) != 0 ? -1 : 1;
  }

  private static Element containerOf(BrowsingContext frame) {
    return Objects.requireNonNull(frame.container());
  }
}
