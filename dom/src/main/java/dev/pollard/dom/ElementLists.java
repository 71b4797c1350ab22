package dev.pollard.dom;

import static dev.pollard.dom.internal.Generations.CLASS;
import static dev.pollard.dom.internal.Generations.ID_OR_NAME;
import static dev.pollard.dom.internal.Generations.OTHER_ATTRIBUTES;
import static dev.pollard.dom.internal.Generations.STRUCTURE;

import dev.pollard.dom.internal.BoundedCache;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The live collections of a root's descendants. Asking again gives the same collection, so a loop
 * that asks in every round keeps its cache.
 */
final class ElementLists {
  private static final int MOST_KEPT = 64;
  private static final SparseField<ParentNode, Map<List<?>, HTMLCollection<?>>> QUERIES =
      new SparseField<>();
  private static final SparseField<Document, Map<String, HTMLCollection<Element>>> OF_DOCUMENT =
      new SparseField<>();
  private static final SparseField<Document, BoundedCache<String, NodeList<Element>>> BY_NAME =
      new SparseField<>();

  private ElementLists() {}

  static HTMLCollection<Element> byTagName(ParentNode root, String qualifiedName) {
    // The case rule is that of the root's document at the time of asking.
    boolean html = root.document.state.html;
    return query(
        root,
        List.of("tag", qualifiedName, html),
        Element.class,
        STRUCTURE,
        () -> {
          String exact = qualifiedName.intern();
          String lower = html ? Ascii.toLower(exact).intern() : exact;
          return exact == "*"
              ? e -> true
              : e -> e.type.name.qualifiedName == (e.type.htmlName != null ? lower : exact);
        });
  }

  static HTMLCollection<Element> byNamespace(
      ParentNode root, @Nullable String namespace, String localName) {
    return query(
        root,
        List.of("namespace", namespace == null ? "" : namespace, localName),
        Element.class,
        STRUCTURE,
        () -> {
          String space = Namespaces.normalize(namespace);
          String name = localName.intern();
          return e ->
              (space == "*" || e.getNamespaceURI() == space)
                  && (name == "*" || e.getLocalName() == name);
        });
  }

  static HTMLCollection<Element> byClassName(ParentNode root, String classNames) {
    return query(
        root,
        List.of("class", classNames),
        Element.class,
        CLASS,
        () -> {
          String[] classes = Ascii.split(classNames).toArray(String[]::new);
          return e -> classes.length > 0 && hasClasses(e, classes);
        });
  }

  static <T extends Element> HTMLCollection<T> byType(ParentNode root, Class<T> type) {
    return query(root, List.of(type), type, STRUCTURE, () -> e -> true);
  }

  static NodeList<Element> byName(Document document, String name) {
    BoundedCache<String, NodeList<Element>> lists =
        BY_NAME.getOrCreate(document, d -> new BoundedCache<>(MOST_KEPT));
    NodeList<Element> list = lists.get(name);
    if (list != null) {
      return list;
    }
    Predicate<Element> test =
        e -> e.type.htmlName != null && name.equals(Tree.attribute(e, "name"));
    return lists.put(
        name, new NodeList<>(NodeSource.descendants(document, Element.class, test, ID_OR_NAME)));
  }

  static HTMLCollection<Element> html(Document document, String name) {
    return ofDocument(document, name, e -> e.type.htmlName == name, STRUCTURE);
  }

  static HTMLCollection<Element> links(Document document) {
    return ofDocument(
        document,
        "links",
        e -> (Tree.is(e, "a") || Tree.is(e, "area")) && Tree.hasAttribute(e, "href"),
        OTHER_ATTRIBUTES);
  }

  private static boolean hasClasses(Element element, String[] classes) {
    String value = Tree.attribute(element, "class");
    if (value == null) {
      return false;
    }
    boolean quirks = element.document.state.mode == DocumentState.Mode.QUIRKS;
    for (String name : classes) {
      if (!(quirks
          ? Ascii.containsTokenIgnoreCase(value, name)
          : Ascii.containsToken(value, name))) {
        return false;
      }
    }
    return true;
  }

  private static HTMLCollection<Element> ofDocument(
      Document document, String key, Predicate<Element> test, int dependsOn) {
    return OF_DOCUMENT
        .getOrCreate(document, d -> new HashMap<>())
        .computeIfAbsent(
            key,
            k ->
                new HTMLCollection<>(
                    NodeSource.descendants(document, Element.class, test, dependsOn)));
  }

  @SuppressWarnings("unchecked") // The key settles the type.
  private static <T extends Element> HTMLCollection<T> query(
      ParentNode root,
      List<?> key,
      Class<T> type,
      int dependsOn,
      Supplier<Predicate<Element>> test) {
    Map<List<?>, HTMLCollection<?>> kept = QUERIES.getOrCreate(root, r -> new HashMap<>(4));
    if (kept.size() == MOST_KEPT && !kept.containsKey(key)) {
      kept.clear();
    }
    return (HTMLCollection<T>)
        kept.computeIfAbsent(
            key,
            k -> new HTMLCollection<>(NodeSource.descendants(root, type, test.get(), dependsOn)));
  }
}
