package dev.pollard.dom;

import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeOrder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A document's elements by id. It is built at the first lookup, and kept up to date from then on.
 */
final class IdIndex {
  private static final class Holders {
    int count;

    /** Null if there are several and the first has to be searched for. */
    @Nullable Element first;

    /** Whether it has been searched for. Only then is each newcomer worth comparing with it. */
    boolean sought;
  }

  private static final int SCANS_BEFORE_BUILDING = 3;

  private final Document document;
  private int scans;

  // Volatile, so that threads that read an unchanging document see a whole map or none.
  private volatile @Nullable Map<String, Holders> byId;

  IdIndex(Document document) {
    this.document = document;
  }

  static @Nullable Element search(ParentNode root, String id) {
    return id.isEmpty() ? null : Traversal.find(root, e -> id.equals(Tree.attribute(e, "id")));
  }

  @Nullable Element get(String id) {
    Holders holders = built().get(id);
    if (holders != null && holders.first == null) {
      holders.first = search(document, id);
      holders.sought = true;
    }
    return holders == null ? null : holders.first;
  }

  /**
   * Whether the index can tell that no two elements have the id. A selector's scan is cheaper than
   * building the index, so it is built only for a document that is asked again and again.
   */
  boolean knowsAtMostOne(String id) {
    // Readers may race on the count; at worst the index is built a little later.
    if (byId == null && ++scans > SCANS_BEFORE_BUILDING) {
      byId = build();
    }
    Map<String, Holders> map = byId;
    Holders holders = map == null ? null : map.get(id);
    return map != null && (holders == null || holders.count == 1);
  }

  /** The number of elements that have the id. */
  int count(String id) {
    Holders holders = built().get(id);
    return holders == null ? 0 : holders.count;
  }

  private Map<String, Holders> built() {
    Map<String, Holders> map = byId;
    if (map == null) {
      map = build();
      byId = map;
    }
    return map;
  }

  boolean isBuilt() {
    return byId != null;
  }

  void add(@Nullable String id, Element element) {
    Map<String, Holders> map = byId;
    if (map != null && id != null && !id.isEmpty()) {
      Holders holders = map.computeIfAbsent(id, key -> new Holders());
      Element first = holders.sought ? holders.first : null;
      if (holders.count++ == 0 || (first != null && TreeOrder.precedes(element, first))) {
        first = element;
      }
      holders.first = first;
    }
  }

  void remove(@Nullable String id, Element element) {
    Map<String, Holders> map = byId;
    Holders holders = map == null ? null : map.get(id);
    if (map != null && holders != null) {
      holders.first = holders.first == element ? null : holders.first;
      if (--holders.count == 0) {
        map.remove(id);
      }
    }
  }

  private Map<String, Holders> build() {
    Map<String, Holders> map = new HashMap<>();
    for (Element e = document.getDocumentElement();
        e != null;
        e = Traversal.nextElement(e, document)) {
      String id = e.getId();
      if (!id.isEmpty()) {
        Holders holders = map.computeIfAbsent(id, key -> new Holders());
        holders.first = holders.count++ == 0 ? e : holders.first;
      }
    }
    return map;
  }
}
