package dev.pollard.html.internal.forms;

import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import org.jspecify.annotations.Nullable;

/** Keeps track of a listed element's form owner as the tree changes. */
class ListedSteps<E extends HTMLElement> implements ElementSteps<E> {
  /** Does nothing: a new control has no state yet that could disagree with its attributes. */
  @Override
  public final void initialAttribute(E control, Name name, String value) {}

  @Override
  public final void attributeChanged(
      E control, Name name, @Nullable String oldValue, @Nullable String value) {
    if (name.is("form")) {
      FormOwner.forgetParser(control);
      FormAttributes.remove(control, oldValue);
      FormAttributes.add(control);
      ControlLists.invalidate(control);
      FormOwner.mayHaveChanged(control);
    } else {
      changed(control, name, oldValue);
    }
  }

  /** An attribute other than {@code form} has changed. */
  void changed(E control, Name name, @Nullable String oldValue) {}

  @Override
  public final void inserted(E control) {
    FormAttributes.add(control);
    FormOwner.mayHaveChanged(control);
  }

  @Override
  public final void removed(E control, ParentNode oldParent) {
    FormOwner.removed(control);
    FormAttributes.remove(control, Tree.attribute(control, "form"));
    FormNames.removed(control, oldParent);
    FormOwner.mayHaveChanged(control);
  }
}
