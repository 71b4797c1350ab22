package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.html.internal.css.cascade.SheetOwner;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#update-a-style-block">Updates a style block</a> when it
 * must be.
 */
final class StyleSteps implements ElementSteps<Element> {
  @Override
  public void initialAttribute(Element element, Name name, String value) {}

  @Override
  public void attributeChanged(
      Element element, Name name, @Nullable String oldValue, @Nullable String value) {
    if (name.is("media")) {
      SheetOwner.updateMedia(element);
    } else if (name.is("type")) {
      childrenChanged(element);
    }
  }

  @Override
  public void inserted(Element element) {
    SheetOwner.placed(element);
    childrenChanged(element);
  }

  @Override
  public void removed(Element element, ParentNode oldParent) {
    SheetOwner.placed(element);
    SheetOwner.dropSheet(element);
  }

  @Override
  public void childrenChanged(Element element) {
    SheetOwner.dropSheet(element);
  }
}
