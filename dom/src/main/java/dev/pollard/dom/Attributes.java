package dev.pollard.dom;

import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds an element's attributes, and is the one path by which they change. */
final class Attributes {
  private Attributes() {}

  static String valueOrEmpty(Element element, String internedName) {
    String value = Tree.attribute(element, internedName);
    return value == null ? "" : value;
  }

  /** The index of the first attribute with this qualified name, or -1. */
  static int indexOf(Element element, String qualifiedName) {
    String wanted = foldCase(element, qualifiedName);
    Name[] names = element.names;
    for (int i = 0; i < names.length; i++) {
      if (names[i].qualifiedName.equals(wanted)) {
        return i;
      }
    }
    return -1;
  }

  static int indexOf(Element element, @Nullable String namespace, String localName) {
    String wanted = namespace == null || namespace.isEmpty() ? null : namespace;
    Name[] names = element.names;
    for (int i = 0; i < names.length; i++) {
      if (names[i].localName.equals(localName) && Objects.equals(names[i].namespace, wanted)) {
        return i;
      }
    }
    return -1;
  }

  private static String foldCase(Element element, String name) {
    return element.type.htmlName != null && element.document.state.html
        ? Ascii.toLower(name)
        : name;
  }

  static void set(String operation, Element element, String qualifiedName, String value) {
    NameRules.checkAttributeName(operation, qualifiedName);
    int index = indexOf(element, qualifiedName);
    if (index < 0) {
      insert(element, element.names.length, Name.of(foldCase(element, qualifiedName)), value);
    } else {
      change(element, index, element.names[index], value);
    }
  }

  static void set(Element element, Name name, String value) {
    int index = indexOf(element, name.namespace, name.localName);
    if (index < 0) {
      insert(element, element.names.length, name, value);
    } else {
      change(element, index, element.names[index], value);
    }
  }

  static void insert(Element element, int index, Name name, String value) {
    Objects.requireNonNull(value, "value");
    apply(
        element,
        index,
        name,
        null,
        value,
        with(element.names, index, name),
        with(element.values, index, value));
  }

  /** The name may differ from the present one in its prefix. */
  static void change(Element element, int index, Name name, String value) {
    String[] values = element.values.clone();
    values[index] = Objects.requireNonNull(value, "value");
    Name[] names = element.names;
    if (names[index] != name) {
      names = names.clone();
      names[index] = name;
    }
    apply(element, index, name, element.values[index], value, names, values);
  }

  /** Does nothing for the index -1. */
  static void remove(Element element, int index) {
    if (index >= 0) {
      AttrNodes.detach(element, index);
      apply(
          element,
          index,
          element.names[index],
          element.values[index],
          null,
          without(element.names, index),
          without(element.values, index));
    }
  }

  /** Tells of the attributes that a parsed or cloned element starts with. */
  static void announceInitial(Element element) {
    for (TreeObserver observer : element.document.state.observers()) {
      observer.created(element);
    }
    ElementSteps<Element> steps = element.type.steps;
    Name[] names = element.names;
    String[] values = element.values;
    for (int i = 0; steps != null && i < names.length; i++) {
      steps.initialAttribute(element, names[i], values[i]);
    }
  }

  /** <a href="https://dom.spec.whatwg.org/#handle-attribute-changes">Handles a change</a>. */
  private static void apply(
      Element element,
      int index,
      Name name,
      @Nullable String oldValue,
      @Nullable String value,
      Name[] names,
      String[] values) {
    Document document = element.document;
    int kind = Generations.kindOf(name);
    document.state.generations.attributeChanging(element, kind);
    element.names = names;
    element.values = values;
    document.state.generations.attributeChanged(element, kind);
    if (name.is("id") && element.isInDocumentTree()) {
      document.ids.remove(oldValue, element);
      document.ids.add(value, element);
    }
    for (TreeObserver observer : document.state.observers()) {
      observer.attributeChanged(element, index, name, oldValue, value);
    }
    if (element.type.steps != null) {
      element.type.steps.attributeChanged(element, name, oldValue, value);
    }
    Mutation.changeEnded(element);
  }

  private static <T> T[] with(T[] array, int index, T item) {
    T[] longer = Arrays.copyOf(array, array.length + 1);
    System.arraycopy(array, index, longer, index + 1, array.length - index);
    longer[index] = item;
    return longer;
  }

  private static <T> T[] without(T[] array, int index) {
    T[] shorter = Arrays.copyOf(array, array.length - 1);
    System.arraycopy(array, index + 1, shorter, index, shorter.length - index);
    return shorter;
  }
}
