package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.html.elements.HTMLIFrameElement;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.Slot;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#dom-document-nameditem">elements that script finds as
 * properties of a document</a>.
 *
 * <p>Script asks on its way to every member, {@code document.createElement} included, so "no" must
 * be quick after any change. Hence this keeps the names that may be in use, and searches the tree
 * only for one of those.
 */
public final class DocumentNames implements TreeObserver {
  private static final Slot<DocumentNames> NAMES = new Slot<>();
  private static final int SPARE_NAMES = 1024;

  private final Document document;
  private final Map<String, @Nullable HTMLCollection<Element>> candidates = new HashMap<>();
  private int rebuildAt = -1;

  private DocumentNames(Document document) {
    this.document = document;
    Tree.state(document).addObserver(this);
  }

  public static @Nullable Object getNamed(Document document, String name) {
    HTMLCollection<Element> found = NAMES.getOrCreate(document, DocumentNames::new).find(name);
    if (found == null) {
      return null;
    }
    HTMLCollection<Element> named =
        found.stream().allMatch(DocumentNames::isExposed)
            ? found
            : Tree.collection(
                NodeSource.computed(
                    document,
                    Generations.ID_OR_NAME,
                    () -> found.stream().filter(DocumentNames::isExposed).toList()));
    if (named.item(1) != null) {
      return named;
    }
    Element only = named.item(0);
    Window content = only instanceof HTMLIFrameElement frame ? frame.getContentWindow() : null;
    return content != null ? content : only;
  }

  public static Collection<String> supportedNames(Document document) {
    return namesIn(document, DocumentNames::isExposed);
  }

  /** An {@code <object>} shows its fallback here, so it gives way to another plugin inside it. */
  private static boolean isExposed(Element element) {
    return !Tree.is(element, "object")
        || Traversal.find(element, e -> Tree.is(e, "object") || Tree.is(e, "embed")) == null;
  }

  private static Set<String> namesIn(Document document, Predicate<Element> include) {
    Set<String> names = new LinkedHashSet<>();
    for (Element e = Traversal.nextElement(document, null);
        e != null;
        e = Traversal.nextElement(e, null)) {
      if (include.test(e)) {
        names.addAll(namesOf(e));
      }
    }
    return names;
  }

  private @Nullable HTMLCollection<Element> find(String name) {
    if (candidates.size() > rebuildAt) {
      Set<String> inUse = namesIn(document, element -> true);
      candidates.keySet().retainAll(inUse);
      inUse.forEach(this::note);
      rebuildAt = 2 * candidates.size() + SPARE_NAMES;
    }
    if (!candidates.containsKey(name)) {
      return null;
    }
    Predicate<Element> test = element -> namesOf(element).contains(name);
    return candidates.computeIfAbsent(
        name,
        n ->
            Tree.collection(
                NodeSource.descendants(document, Element.class, test, Generations.ID_OR_NAME)));
  }

  private static List<String> namesOf(Element element) {
    boolean object = Tree.is(element, "object");
    boolean image = Tree.is(element, "img");
    if (!(object
        || image
        || Tree.is(element, "form")
        || Tree.is(element, "iframe")
        || Tree.is(element, "embed"))) {
      return List.of();
    }
    String name = Reflect.getString(element, "name");
    String id = object || (image && !name.isEmpty()) ? element.getId() : "";
    return Stream.of(id, name).filter(text -> !text.isEmpty()).toList();
  }

  private void note(String name) {
    candidates.putIfAbsent(name, null);
  }

  @Override
  public void connected(Element element) {
    for (String name : namesOf(element)) {
      note(name);
    }
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String old, @Nullable String value) {
    if (name.is("id") || name.is("name")) {
      connected(element);
    }
  }
}
