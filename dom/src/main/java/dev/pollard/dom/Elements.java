package dev.pollard.dom;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The elements that {@link ParentNode#select} found. The list itself never changes; its methods
 * read or edit all the elements at once.
 *
 * <pre>{@code
 * List<String> links = doc.select("a:contains(tea)").eachAbsUrl("href");
 * doc.select("b").rename("strong").addClass("new");
 * }</pre>
 */
public final class Elements extends AbstractList<Element> implements RandomAccess {
  private final List<Element> members;

  private Elements(List<Element> members) {
    this.members = members;
  }

  /** A list of the given elements, such as those of {@code querySelectorAll} or a collection. */
  public static Elements of(Iterable<? extends Element> elements) {
    List<Element> members = new ArrayList<>();
    elements.forEach(element -> members.add(Objects.requireNonNull(element, "element")));
    return new Elements(members);
  }

  static Elements keeping(List<Element> members) {
    return new Elements(members);
  }

  @Override
  public Element get(int index) {
    return members.get(index);
  }

  @Override
  public int size() {
    return members.size();
  }

  /** The first element, or null if there is none. */
  public @Nullable Element first() {
    return isEmpty() ? null : get(0);
  }

  /** The last element, or null if there is none. */
  public @Nullable Element last() {
    return isEmpty() ? null : get(size() - 1);
  }

  /** The descendants of any of these elements that match, each once. */
  public Elements select(String selectors) {
    Selector selector = Selector.cachedExtended("select", selectors);
    Set<Element> found = new LinkedHashSet<>();
    members.forEach(element -> found.addAll(selector.all(element)));
    return of(found);
  }

  /** Those of these elements that match. */
  public Elements filter(String selectors) {
    return new Elements(
        stream().filter(Selector.cachedExtended("filter", selectors)::matches).toList());
  }

  /** Those of these elements that do not match. */
  public Elements not(String selectors) {
    Selector selector = Selector.cachedExtended("not", selectors);
    return new Elements(stream().filter(element -> !selector.matches(element)).toList());
  }

  /** The {@linkplain ParentNode#text() texts} that are not empty, joined by spaces. */
  public String text() {
    return eachText().stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
  }

  /** Replaces each element's contents with the text. */
  public Elements text(String text) {
    return edit(element -> element.setTextContent(text));
  }

  /** Each element's {@linkplain ParentNode#text() text}, so one string for each, empty or not. */
  public List<String> eachText() {
    return each(Element::text);
  }

  /** The attribute of the first element that has it, or null if none does. */
  public @Nullable String attr(String name) {
    return stream()
        .map(element -> element.getAttribute(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Sets the attribute on each element. */
  public Elements attr(String name, String value) {
    return edit(element -> element.setAttribute(name, value));
  }

  /** The attribute of each element that has it. */
  public List<String> eachAttr(String name) {
    return each(element -> element.getAttribute(name));
  }

  /** The attribute {@linkplain Element#absUrl as an absolute URL}, of each element that has one. */
  public List<String> eachAbsUrl(String name) {
    return each(element -> element.absUrl(name));
  }

  /** The markup of the elements' contents, joined by line feeds. */
  public String html() {
    return String.join("\n", each(Element::getInnerHTML));
  }

  /** Replaces each element's contents with parsed markup, which is not sanitized. */
  public Elements html(String markup) {
    return edit(element -> element.setInnerHTML(markup));
  }

  /** The markup of the elements, joined by line feeds. */
  public String outerHtml() {
    return String.join("\n", each(Element::getOuterHTML));
  }

  /** Removes the attribute from each element. */
  public Elements removeAttr(String name) {
    return edit(element -> element.removeAttribute(name));
  }

  /** Adds the class to each element. */
  public Elements addClass(String name) {
    return edit(element -> element.getClassList().add(name));
  }

  /** Removes the class from each element. */
  public Elements removeClass(String name) {
    return edit(element -> element.getClassList().remove(name));
  }

  /** Calls {@link Element#insertAdjacentHTML} on each element. */
  public Elements insertAdjacentHTML(String where, String markup) {
    return edit(element -> element.insertAdjacentHTML(where, markup));
  }

  /** Removes each element's children. */
  public Elements empty() {
    return edit(Element::replaceChildren);
  }

  /** Takes each element out of its parent. They stay in this list. */
  public Elements remove() {
    return edit(Element::remove);
  }

  /** {@linkplain ChildNode#wrap(String) Wraps} each element in a copy of the markup. */
  public Elements wrap(String markup) {
    members.forEach(element -> Wrapping.ensureNotRoot("wrap", element));
    return edit(element -> element.wrap(markup));
  }

  /** {@linkplain Element#unwrap() Puts its children} in the place of each element. */
  public Elements unwrap() {
    members.forEach(element -> Wrapping.ensureNotRoot("unwrap", element));
    return edit(Element::unwrap);
  }

  /** {@linkplain Element#rename Renames} each element, and returns the new elements. */
  public Elements rename(String qualifiedName) {
    return new Elements(each(element -> element.rename(qualifiedName)));
  }

  private <T> List<T> each(Function<Element, @Nullable T> read) {
    List<T> values = new ArrayList<>(size());
    for (Element element : members) {
      T value = read.apply(element);
      if (value != null) {
        values.add(value);
      }
    }
    return Collections.unmodifiableList(values);
  }

  private Elements edit(Consumer<Element> change) {
    members.forEach(change);
    return this;
  }
}
