package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeOrder;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#form-owner">form owner</a>. It is worked out from the
 * tree when asked for, and stored only where the parser chose a form that is not an ancestor.
 */
public final class FormOwner {
  // Sorting a few outside controls beats walking the page for each form; with many, it does not.
  private static final int MOST_SORTED = 64;

  private FormOwner() {}

  public static @Nullable HTMLFormElement of(Element element) {
    HTMLFormElement fromParser = ControlState.read(element).formFromParser;
    // An image has no removing steps that would end the association, so it is checked here.
    if (fromParser != null
        && (!Tree.is(element, "img") || fromParser.getRootNode() == element.getRootNode())) {
      return fromParser;
    }
    String id = Tree.attribute(element, "form");
    if (id != null && element.isConnected() && Controls.isListed(element)) {
      return Traversal.elementById(element, id) instanceof HTMLFormElement form ? form : null;
    }
    return Walk.ancestor(element, HTMLFormElement.class);
  }

  /** The listed elements that the form owns, in tree order. */
  public static Stream<HTMLElement> controlsOf(HTMLFormElement form) {
    return candidates(form).filter(element -> Controls.isListed(element) && of(element) == form);
  }

  /** Gives a new element, before it is inserted, to the form that the parser has open. */
  public static void associateByParser(Element element, HTMLFormElement form, Node intendedParent) {
    boolean associable =
        Controls.isListed(element) ? !Tree.hasAttribute(element, "form") : Tree.is(element, "img");
    if (associable
        && intendedParent != form
        && Walk.ancestor(intendedParent, HTMLFormElement.class) != form
        && intendedParent.getRootNode() == form.getRootNode()) {
      ControlState.edit(element).formFromParser = form;
      FormState state = FormState.edit(form);
      if (state.strays == null) {
        state.strays = new LinkedHashSet<>();
      }
      state.strays.add(element);
    }
  }

  /** Elements in tree order, among which are all that the form owns. */
  static Stream<HTMLElement> candidates(HTMLFormElement form) {
    Set<Element> strays = Objects.requireNonNullElse(FormState.read(form).strays, Set.of());
    Set<Element> naming = FormAttributes.naming(form, form.getId());
    Stream<HTMLElement> inside = Walk.inclusive(form, HTMLElement.class);
    if (strays.isEmpty() && naming.isEmpty()) {
      return inside;
    } else if (strays.size() + naming.size() > MOST_SORTED) {
      return Walk.inclusive(form.getRootNode(), HTMLElement.class);
    }
    List<HTMLElement> outside =
        Stream.concat(strays.stream(), naming.stream())
            .filter(element -> of(element) == form && !form.contains(element))
            .map(HTMLElement.class::cast)
            .sorted(TreeOrder.COMPARATOR)
            .toList();
    Predicate<HTMLElement> isBefore = element -> TreeOrder.precedes(element, form);
    return Stream.concat(
        Stream.concat(outside.stream().takeWhile(isBefore), inside),
        outside.stream().dropWhile(isBefore));
  }

  /**
   * Whether all that the form owns is inside it, and all that is inside it looks to an ancestor.
   */
  static boolean followsNesting(HTMLFormElement form) {
    return FormState.read(form).strays == null && !FormAttributes.areUsedAround(form);
  }

  /** Whether all that the form owns is inside it. */
  static boolean ownsNothingOutside(HTMLFormElement form) {
    return FormState.read(form).strays == null
        && FormAttributes.naming(form, form.getId()).isEmpty();
  }

  /** Ends the parser's association of an element that a removal has parted from its form. */
  static void removed(Element element) {
    HTMLFormElement form = ControlState.read(element).formFromParser;
    if (form != null && form.getRootNode() != element.getRootNode()) {
      forgetParser(element);
    }
  }

  static void formRemoved(HTMLFormElement form) {
    Set<Element> strays = FormState.read(form).strays;
    for (Element stray : strays == null ? List.<Element>of() : List.copyOf(strays)) {
      removed(stray);
      mayHaveChanged(stray);
    }
  }

  static void forgetParser(Element element) {
    HTMLFormElement form = ControlState.read(element).formFromParser;
    if (form != null) {
      ControlState.edit(element).formFromParser = null;
      Objects.requireNonNull(FormState.read(form).strays).remove(element);
    }
  }

  /** Tells the few controls that must act when their owner changes. */
  static void mayHaveChanged(Element element) {
    if (element instanceof HTMLInputElement input) {
      RadioGroup.update(input);
    } else {
      CustomControl.refresh(element);
    }
  }
}
