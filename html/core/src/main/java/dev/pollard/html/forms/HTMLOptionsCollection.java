package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.Controls;
import dev.pollard.html.internal.forms.OptionFactory;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options of a select, live. Changing the collection changes the select. */
public final class HTMLOptionsCollection extends HTMLCollection<HTMLOptionElement> {
  // The standard's limit, which keeps a stray number from filling the heap.
  private static final int MOST_PADDING = 100_000;

  private final HTMLSelectElement select;

  /**
   * Called by a select: use {@link HTMLSelectElement#getOptions}.
   *
   * @hidden
   */
  public HTMLOptionsCollection(HTMLSelectElement select, NodeSource<HTMLOptionElement> source) {
    super(source);
    this.select = select;
  }

  /**
   * Removes options from the end, or adds empty ones, until there are so many. Does nothing if it
   * would have to add up to more than 100,000, or if the length is negative.
   */
  public void setLength(int length) {
    List<HTMLOptionElement> options = toList();
    if (length >= 0 && length < options.size()) {
      // From the end, so that no option that is about to go is selected in place of another.
      for (int i = options.size() - 1; i >= length; i--) {
        options.get(i).remove();
      }
    } else if (length <= MOST_PADDING) {
      padTo(length);
    }
  }

  /** Puts the option at the index, after empty ones if need be. Null removes the one there. */
  public void setItem(int index, @Nullable HTMLOptionElement option) {
    HTMLOptionElement old = item(index);
    if (option == null) {
      remove(index);
    } else if (old != null) {
      parentOf(old).replaceChild(option, old);
    } else if (index >= 0 && (index < MOST_PADDING || index == getLength())) {
      requireOutside("setItem", option);
      padTo(index);
      select.appendChild(option);
    }
  }

  /** Adds an option or a group at the end. */
  public void add(HTMLElement element) {
    add(element, null);
  }

  /** Adds an option or a group before the option at the index, or at the end if there is none. */
  public void add(HTMLElement element, int before) {
    add(element, item(before));
  }

  /**
   * Adds an option or a group before an element of the select, or at the end if given null.
   *
   * @throws IllegalArgumentException if the element is neither an option nor a group
   * @throws DOMException a {@code NotFoundError} if {@code before} is not inside the select
   */
  public void add(HTMLElement element, @Nullable HTMLElement before) {
    if (!(element instanceof HTMLOptionElement || element instanceof HTMLOptGroupElement)) {
      throw new IllegalArgumentException(
          "add: " + Controls.describe(element) + " is neither an option nor an optgroup");
    }
    requireOutside("add", element);
    if (before == null) {
      select.appendChild(element);
    } else if (before == select || !select.contains(before)) {
      throw new DOMException(
          "add: " + Controls.describe(before) + " is not inside the select",
          DOMException.NOT_FOUND_ERROR);
    } else if (before != element) {
      parentOf(before).insertBefore(element, before);
    }
  }

  /** Removes the option at the index, if there is one. */
  public void remove(int index) {
    HTMLOptionElement option = item(index);
    if (option != null) {
      option.remove();
    }
  }

  /** The same as {@link HTMLSelectElement#getSelectedIndex}. */
  public int getSelectedIndex() {
    return select.getSelectedIndex();
  }

  /** The same as {@link HTMLSelectElement#setSelectedIndex}. */
  public void setSelectedIndex(int index) {
    select.setSelectedIndex(index);
  }

  private void padTo(int length) {
    if (length <= getLength()) {
      return;
    }
    Document document = Tree.document(select);
    DocumentFragment padding = document.createDocumentFragment();
    for (int i = getLength(); i < length; i++) {
      padding.appendChild(OptionFactory.createOption(document, ""));
    }
    select.appendChild(padding);
  }

  private void requireOutside(String operation, HTMLElement element) {
    if (element.contains(select)) {
      throw new DOMException(
          operation + ": " + Controls.describe(element) + " contains the select",
          DOMException.HIERARCHY_REQUEST_ERROR);
    }
  }

  private static Node parentOf(Element inside) {
    return Objects.requireNonNull(inside.getParentNode());
  }
}
