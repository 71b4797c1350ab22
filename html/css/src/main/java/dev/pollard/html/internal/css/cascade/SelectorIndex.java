package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.Compound;
import dev.pollard.html.internal.css.cascade.RuleIndex.Entry;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Selectors by the ID, class, name or attribute that an element needs to match them. */
final class SelectorIndex {
  private final Map<String, List<Entry>> byId = new HashMap<>();
  private final Map<String, List<Entry>> byClass = new HashMap<>();
  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final Map<String, List<Entry>> byAttribute = new HashMap<>();
  private final List<Entry> others = new ArrayList<>();

  void add(Entry entry) {
    Compound subject = entry.selector().subject();
    if (!(add(byId, subject.id(), entry)
        || add(byClass, subject.className(), entry)
        || add(byName, subject.lowerName(), entry)
        || add(byAttribute, subject.attributeName(), entry))) {
      others.add(entry);
    }
  }

  private static boolean add(Map<String, List<Entry>> buckets, @Nullable String key, Entry entry) {
    return key != null
        && buckets.computeIfAbsent(Ascii.toLower(key), unused -> new ArrayList<>()).add(entry);
  }

  /** Adds the entries that an element with these keys and ancestors may match. */
  void addCandidates(SelectorKeys keys, @Nullable AncestorFilter ancestors, List<Entry> found) {
    addFrom(others, ancestors, found);
    addFrom(byName.get(keys.name()), ancestors, found);
    if (keys.id() != null) {
      addFrom(byId.get(keys.id()), ancestors, found);
    }
    for (String name : keys.classes()) {
      addFrom(byClass.get(name), ancestors, found);
    }
    if (!byAttribute.isEmpty()) {
      for (Name name : Tree.attributeNames(keys.element())) {
        addFrom(byAttribute.get(Ascii.toLower(name.localName)), ancestors, found);
      }
    }
  }

  private static void addFrom(
      @Nullable List<Entry> bucket, @Nullable AncestorFilter ancestors, List<Entry> found) {
    for (int i = 0; bucket != null && i < bucket.size(); i++) {
      Entry entry = bucket.get(i);
      if (ancestors == null || ancestors.mayHave(entry.ancestors())) {
        found.add(entry);
      }
    }
  }
}
