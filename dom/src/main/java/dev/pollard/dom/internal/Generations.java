package dev.pollard.dom.internal;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/**
 * Counts changes by kind, so that a cache can tell whether it still holds. A document has one for
 * all its nodes; a parent whose children are listed has one more, for those alone.
 *
 * <p>Counters alone make "change, read, change, read" quadratic. So a few views are also told of
 * each change as it happens, and repair themselves. One that goes unread for long, or has the least
 * to lose when room is needed, is dropped and falls back on the counters.
 */
public final class Generations {
  /** Nodes were inserted, removed or adopted. Every stamp includes this. */
  public static final int STRUCTURE = 0;

  public static final int CLASS = 1;
  public static final int ID_OR_NAME = 2;
  public static final int OTHER_ATTRIBUTES = 4;

  private static final int MAX_WATCHERS = 8;
  private static final LiveSource<?>[] NONE = {};
  private static final Comparator<LiveSource<?>> BY_BUDGET =
      Comparator.comparingInt(LiveSource::budgetLeft);

  // At a billion changes a second, a long lasts for centuries, so no stamp comes round again.
  private long structure;
  private long classes;
  private long idsAndNames;
  private long otherAttributes;

  private LiveSource<?>[] watchers = NONE;

  /** The kind of change that setting this attribute is. */
  public static int kindOf(Name attribute) {
    if (attribute.is("class")) {
      return CLASS;
    }
    return attribute.is("id") || attribute.is("name") ? ID_OR_NAME : OTHER_ATTRIBUTES;
  }

  /** A number that differs after any change to structure, or to attributes of these kinds. */
  public long stamp(int kinds) {
    return structure
        + ((kinds & CLASS) == 0 ? 0 : classes)
        + ((kinds & ID_OR_NAME) == 0 ? 0 : idsAndNames)
        + ((kinds & OTHER_ATTRIBUTES) == 0 ? 0 : otherAttributes);
  }

  /** A number that differs after any node's id or name may have changed, wherever the node is. */
  public long namesStamp() {
    return idsAndNames;
  }

  /** Call just after linking the node. */
  public void inserted(Node node) {
    structure++;
    for (LiveSource<?> watcher : watchers) {
      watcher.inserted(node);
    }
  }

  /** Call just before unlinking the node. */
  public void removing(Node node) {
    structure++;
    for (LiveSource<?> watcher : watchers) {
      watcher.removing(node);
    }
  }

  /** Call just before an attribute of this kind changes. */
  public void attributeChanging(Element element, int kind) {
    for (LiveSource<?> watcher : watchers) {
      watcher.attributeChanging(element, kind);
    }
  }

  /** Call just after it has changed. */
  public void attributeChanged(Element element, int kind) {
    switch (kind) {
      case CLASS -> classes++;
      case ID_OR_NAME -> idsAndNames++;
      default -> otherAttributes++;
    }
    for (LiveSource<?> watcher : watchers) {
      watcher.attributeChanged(element, kind);
    }
  }

  /** Call after nodes have left for another document, whose changes are not counted here. */
  public void nodesLeft() {
    structure++;
    idsAndNames++;
    for (LiveSource<?> watcher : watchers) {
      watcher.forgetIfMoved();
    }
  }

  /** Drops every cache, after a change that can alter any result. */
  public void invalidateAll() {
    for (LiveSource<?> watcher : watchers) {
      watcher.stopWatching();
    }
    structure++;
  }

  void watch(LiveSource<?> source) {
    if (watchers.length == MAX_WATCHERS) {
      Collections.min(Arrays.asList(watchers), BY_BUDGET).stopWatching();
    }
    LiveSource<?>[] more = Arrays.copyOf(watchers, watchers.length + 1);
    more[more.length - 1] = source;
    watchers = more;
  }

  void unwatch(LiveSource<?> source) {
    int index = Arrays.asList(watchers).indexOf(source);
    if (index >= 0) {
      LiveSource<?>[] fewer = Arrays.copyOf(watchers, watchers.length - 1);
      System.arraycopy(watchers, index + 1, fewer, index, fewer.length - index);
      watchers = fewer;
    }
  }
}
