package dev.pollard.html.internal.forms;

import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeOrder;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.HTMLSelectedContentElement;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of the selected option's contents in a select's <a
 * href="https://html.spec.whatwg.org/#the-selectedcontent-element">{@code <selectedcontent>}</a>.
 */
final class SelectedContent implements ElementSteps<HTMLElement> {

  @Override
  public void inserted(HTMLElement element) {
    for (HTMLSelectElement select = Walk.ancestor(element, HTMLSelectElement.class);
        select != null;
        select = Walk.ancestor(select, HTMLSelectElement.class)) {
      SelectState.edit(select).hasHadSelectedContent = true;
      Element first = SelectState.read(select).selectedContent;
      if (first != null && !TreeOrder.precedes(first, element)) {
        SelectState.edit(select).selectedContent = null;
      }
    }
  }

  @Override
  public void connected(HTMLElement element) {
    HTMLSelectElement select = Walk.ancestor(element, HTMLSelectElement.class);
    if (select != null && holderIn(select) == element) {
      update(select);
    }
  }

  /** Called when a program, a user or a reset has changed the selection. */
  static void update(@Nullable HTMLSelectElement select) {
    Element holder = select == null ? null : holderIn(select);
    if (select == null || holder == null) {
      return;
    }
    DocumentFragment copy = Tree.document(select).createDocumentFragment();
    HTMLOptionElement option = Selectedness.firstSelected(select);
    Node first = option == null ? null : option.getFirstChild();
    for (Node child = first; child != null; child = child.getNextSibling()) {
      copy.appendChild(child.cloneNode(true));
    }
    holder.replaceChildren(copy);
  }

  private static @Nullable Element holderIn(HTMLSelectElement select) {
    Element holder =
        !SelectState.read(select).hasHadSelectedContent || select.getMultiple()
            ? null
            : firstIn(select);
    // In an option or another select, it could be asked to hold a copy of itself.
    boolean enabled =
        holder != null
            && Walk.ancestor(holder, HTMLOptionElement.class) == null
            && Walk.ancestor(holder, HTMLSelectedContentElement.class) == null
            && Walk.ancestor(holder, HTMLSelectElement.class) == select
            && Walk.ancestor(select, HTMLSelectElement.class) == null;
    return enabled ? holder : null;
  }

  private static @Nullable Element firstIn(HTMLSelectElement select) {
    Element first = SelectState.read(select).selectedContent;
    if (first == null || !select.contains(first)) {
      first = Traversal.find(select, HTMLSelectedContentElement.class::isInstance);
      SelectState.edit(select).selectedContent = first;
    }
    return first;
  }

  @Override
  public boolean heedsDetachedAncestors() {
    return true;
  }
}
