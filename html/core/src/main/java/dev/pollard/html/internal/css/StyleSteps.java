package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.SheetOwner;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#update-a-style-block">Updates a style block</a> when it
 * must be.
 */
final class StyleSteps extends SheetOwnerSteps {

  @Override
  void changed(Element element, String attribute, @Nullable String value) {
    if (attribute.equals("type")) {
      update(element);
    }
  }

  @Override
  void update(Element element) {
    update(element, false);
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
    if (Tree.state(style).global instanceof Page page) {
      SheetLoad.cancel(style);
      if (Tree.state(style).window != null) {
        SheetLoad.ofStyle(page, style, byParser);
      }
    }
  }
}
