package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.html.internal.css.cascade.SheetOwner;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@code <style>} and {@code <link>} both do when the tree changes. */
abstract class SheetOwnerSteps implements ElementSteps<Element> {
  /** Brings the element's sheet in line with its place and its attributes. */
  abstract void update(Element element);

  /** Reacts to a new value of an attribute in no namespace, other than {@code media}. */
  abstract void changed(Element element, String attribute, @Nullable String value);

  @Override
  public final void initialAttribute(Element element, Name name, String value) {}

  @Override
  public final void attributeChanged(
      Element element, Name name, @Nullable String oldValue, @Nullable String value) {
    if (name.is("media")) {
      SheetOwner.updateMedia(element);
    } else if (name.namespace == null && !Objects.equals(oldValue, value)) {
      changed(element, name.localName, value);
    }
  }

  @Override
  public final void inserted(Element element) {
    SheetOwner.placed(element);
    update(element);
  }

  @Override
  public final void removed(Element element, ParentNode oldParent) {
    inserted(element);
  }

  @Override
  public final void moved(Element element, ParentNode oldParent) {
    SheetOwner.placed(element);
  }

  @Override
  public boolean heedsDetachedAncestors() {
    return true;
  }
}
