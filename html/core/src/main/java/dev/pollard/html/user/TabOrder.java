package dev.pollard.html.user;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLSlotElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.FocusableAreas;
import dev.pollard.html.internal.forms.RadioGroup;
import dev.pollard.html.internal.reflect.Reflect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#sequential-focus-navigation">Sequential focus
 * navigation</a> within one document. Shadow trees and slots are visited where they are shown, and
 * a positive {@code tabindex} counts across them all.
 */
final class TabOrder {
  private TabOrder() {}

  /** Moves the focus on. Past either end it leaves the page, and the next Tab starts again. */
  static void advance(Document document, boolean backwards) {
    Element current = Focus.focusedIn(document);
    List<Element> stops =
        shownOrder(document).stream()
            .filter(element -> element == current || isStop(element, current))
            .sorted(Comparator.comparingInt(TabOrder::rank))
            .collect(Collectors.toCollection(ArrayList::new));
    if (backwards) {
      Collections.reverse(stops);
    }
    int index = stops.indexOf(current) + 1;
    Element next = index < stops.size() ? stops.get(index) : null;
    Focus.moveTo(document, next);
    if (next instanceof HTMLInputElement input && Focus.isOn(input)) {
      input.select();
    }
  }

  private static int rank(Element element) {
    int tabIndex = Reflect.getLong(element, "tabindex", 0);
    return tabIndex > 0 ? tabIndex : Integer.MAX_VALUE;
  }

  private static boolean isStop(Element element, @Nullable Element current) {
    if (Reflect.getLong(element, "tabindex", Tree.is(element, "dialog") ? -1 : 0) < 0
        || !FocusableAreas.isFocusable(element)) {
      return false;
    }
    // A radio group is one stop: its checked button if it has one.
    RadioGroup group = RadioGroup.of(element);
    return group == null
        || ((current == null || !group.equals(RadioGroup.of(current)))
            && (group.checkedButton() == null || group.checkedButton() == element));
  }

  private static List<Element> shownOrder(Document document) {
    List<Element> order = new ArrayList<>();
    Deque<Element> pending = new ArrayDeque<>(childrenOf(document));
    while (!pending.isEmpty()) {
      Element element = pending.pop();
      order.add(element);
      List<Element> children = shownChildren(element);
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
    return order;
  }

  private static List<Element> shownChildren(Element element) {
    if (element instanceof HTMLSlotElement slot && !slot.assignedNodes().isEmpty()) {
      return slot.assignedElements();
    }
    return childrenOf(Objects.requireNonNullElse(Tree.shadowRoot(element), element));
  }

  private static List<Element> childrenOf(ParentNode parent) {
    return Stream.iterate(
            parent.getFirstElementChild(), Objects::nonNull, Element::getNextElementSibling)
        .toList();
  }
}
