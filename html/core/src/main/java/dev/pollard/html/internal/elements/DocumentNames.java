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
import dev.pollard.webidl.internal.SparseField;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#dom-document-nameditem">elements that script finds as
 * properties of a document</a>.
 *
 * <p>Script asks on its way to every member, {@code document.createElement} included, so "no" must
 * be quick after any change. Hence this keeps the elements filed by name.
 */
public final class DocumentNames implements TreeObserver {
  private static final class Holders {
    final Set<Element> elements = new LinkedHashSet<>(2);
    @Nullable HTMLCollection<Element> inTreeOrder;
  }

  private static final SparseField<Document, DocumentNames> NAMES = new SparseField<>();

  private final Document document;
  private final Map<String, Holders> byName = new HashMap<>();
  private final Map<Element, List<String>> filedUnder = new HashMap<>();

  private DocumentNames(Document document) {
    this.document = document;
    Tree.state(document).addObserver(this);
    for (Element e = document.getDocumentElement(); e != null; e = Traversal.nextElement(e, null)) {
      file(e);
    }
  }

  public static @Nullable Object getNamed(Document document, String name) {
    DocumentNames names = NAMES.getOrCreate(document, DocumentNames::new);
    Holders holders = names.byName.get(name);
    if (holders == null) {
      return null;
    }
    List<Element> some =
        holders.elements.stream().filter(DocumentNames::isExposed).limit(2).toList();
    if (some.size() > 1) {
      return names.collection(name, holders);
    }
    Element only = some.isEmpty() ? null : some.get(0);
    Window content = only instanceof HTMLIFrameElement frame ? frame.getContentWindow() : null;
    return content != null ? content : only;
  }

  /** The images, forms, frames and plugins that go by the name, in no order. */
  public static Stream<Element> holdersOf(Document document, String name) {
    Holders holders = NAMES.getOrCreate(document, DocumentNames::new).byName.get(name);
    return holders == null ? Stream.empty() : holders.elements.stream();
  }

  /** An {@code <object>} shows its fallback here, so it gives way to another plugin inside it. */
  private static boolean isExposed(Element element) {
    return !Tree.is(element, "object")
        || Traversal.find(element, e -> Tree.is(e, "object") || Tree.is(e, "embed")) == null;
  }

  public static Collection<String> supportedNames(Document document) {
    Set<String> names = new LinkedHashSet<>();
    for (Element e = Traversal.nextElement(document, null);
        e != null;
        e = Traversal.nextElement(e, null)) {
      if (isExposed(e)) {
        names.addAll(namesOf(e));
      }
    }
    return names;
  }

  private HTMLCollection<Element> collection(String name, Holders holders) {
    if (holders.inTreeOrder == null) {
      NodeSource<Element> all =
          NodeSource.descendants(
              document, Element.class, e -> namesOf(e).contains(name), Generations.ID_OR_NAME);
      holders.inTreeOrder =
          Tree.ACCESS.collection(
              NodeSource.computed(
                  document,
                  Generations.ID_OR_NAME,
                  () -> all.snapshot().stream().filter(DocumentNames::isExposed).toList()));
    }
    return holders.inTreeOrder;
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

  private void file(Element element) {
    List<String> names =
        element.isConnected() && !Tree.isInShadowTree(element) ? namesOf(element) : List.of();
    List<String> old =
        names.isEmpty() ? filedUnder.remove(element) : filedUnder.put(element, names);
    for (String name : Objects.requireNonNullElse(old, List.<String>of())) {
      byName.computeIfPresent(
          name,
          (key, holders) ->
              holders.elements.remove(element) && holders.elements.isEmpty() ? null : holders);
    }
    for (String name : names) {
      byName.computeIfAbsent(name, key -> new Holders()).elements.add(element);
    }
  }

  @Override
  public void connected(Element element) {
    file(element);
  }

  @Override
  public void disconnected(Element element) {
    file(element);
  }

  @Override
  public void moved(Element element) {
    file(element);
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String old, @Nullable String value) {
    if (name.is("id") || name.is("name")) {
      file(element);
    }
  }
}
