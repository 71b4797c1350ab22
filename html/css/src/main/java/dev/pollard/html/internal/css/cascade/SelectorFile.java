package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.Compound;
import dev.pollard.html.internal.css.cascade.RuleIndex.Entry;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Selectors filed by the ID, class or name that an element needs to match them. */
final class SelectorFile {
  private final Map<String, List<Entry>> byId = new HashMap<>();
  private final Map<String, List<Entry>> byClass = new HashMap<>();
  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final List<Entry> others = new ArrayList<>();

  void add(Entry entry) {
    bucket(entry.selector().subject()).add(entry);
  }

  private List<Entry> bucket(Compound subject) {
    String id = subject.id();
    String className = subject.className();
    String key = id != null ? id : className != null ? className : subject.lowerName();
    Map<String, List<Entry>> buckets = id != null ? byId : className != null ? byClass : byName;
    // Keys are in lower case so that they serve in quirks mode too.
    return key == null
        ? others
        : buckets.computeIfAbsent(Ascii.toLower(key), unused -> new ArrayList<>());
  }

  /** Passes on the entries that the element may match. */
  void forCandidates(Element element, Consumer<Entry> action) {
    others.forEach(action);
    forBucket(byName, element.getLocalName(), action);
    String id = byId.isEmpty() ? null : Tree.attribute(element, "id");
    if (id != null) {
      forBucket(byId, id, action);
    }
    String classes = byClass.isEmpty() ? null : Tree.attribute(element, "class");
    if (classes != null) {
      Ascii.split(classes).forEach(name -> forBucket(byClass, name, action));
    }
  }

  private static void forBucket(
      Map<String, List<Entry>> buckets, String key, Consumer<Entry> action) {
    buckets.getOrDefault(Ascii.toLower(key), List.of()).forEach(action);
  }
}
