package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.html.internal.focus.Inertness;

/** A dialog that leaves its document stops blocking it. */
final class DialogSteps implements ElementSteps<Element> {
  @Override
  public void removed(Element dialog, ParentNode oldParent) {
    Inertness.unblock(dialog);
  }

  @Override
  public void moved(Element dialog, ParentNode oldParent) {}
}
