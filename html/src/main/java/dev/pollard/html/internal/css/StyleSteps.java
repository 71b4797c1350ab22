package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Environment;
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
      update(element, false);
    }
  }

  @Override
  public void inserted(Element element) {
    SheetOwner.placed(element);
    update(element, false);
  }

  @Override
  public void removed(Element element, ParentNode oldParent) {
    inserted(element);
  }

  @Override
  public void moved(Element element, ParentNode oldParent) {
    SheetOwner.placed(element);
  }

  @Override
  public void childrenChanged(Element element) {
    update(element, false);
  }

  @Override
  public void parsingFinished(Element element) {
    update(element, true);
  }

  private static void update(Element style, boolean byParser) {
    SheetOwner.dropSheet(style);
    if (Tree.state(style).global instanceof Environment page) {
      SheetLoad.cancel(style);
      if (Tree.state(style).window != null) {
        SheetLoad.ofStyle(page, style, byParser);
      }
    }
  }
}
