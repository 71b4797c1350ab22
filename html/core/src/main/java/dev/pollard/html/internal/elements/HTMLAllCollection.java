package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#the-htmlallcollection-interface">{@code document.all}</a>.
 */
public final class HTMLAllCollection extends PlatformObject {
  private static final Set<String> FOUND_BY_NAME =
      Set.of(
          "a",
          "button",
          "embed",
          "form",
          "frame",
          "frameset",
          "iframe",
          "img",
          "input",
          "map",
          "meta",
          "object",
          "select",
          "textarea");
  private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,9}");

  private final Document document;
  private final HTMLCollection<Element> elements;

  HTMLAllCollection(Document document) {
    this.document = document;
    this.elements = document.getElementsByType(Element.class);
  }

  public int getLength() {
    return elements.getLength();
  }

  public @Nullable Element item(int index) {
    return elements.item(index);
  }

  public @Nullable Object item() {
    return null;
  }

  public @Nullable Object item(String nameOrIndex) {
    long index =
        INDEX.matcher(nameOrIndex).matches() ? Long.parseLong(nameOrIndex) : Long.MAX_VALUE;
    return index < 0xFFFF_FFFFL ? item((int) index) : namedItem(nameOrIndex);
  }

  /** The one element with that ID or name, a live collection if there are several, or null. */
  public @Nullable Object namedItem(String name) {
    if (name.isEmpty()) {
      return null;
    }
    Predicate<Element> test =
        element -> name.equals(element.getId()) || name.equals(nameOf(element));
    NodeSource<Element> named =
        NodeSource.descendants(document, Element.class, test, Generations.ID_OR_NAME);
    return named.item(1) == null ? named.item(0) : Tree.ACCESS.collection(named);
  }

  public Collection<String> supportedNames() {
    return elements.stream()
        .flatMap(element -> Stream.of(element.getId(), nameOf(element)))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static String nameOf(Element element) {
    String tag = Tree.type(element).htmlName;
    return tag != null && FOUND_BY_NAME.contains(tag) ? Reflect.getString(element, "name") : "";
  }
}
