package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.html.internal.css.cascade.SheetOwner;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Starts and ends the loading of a <a
 * href="https://html.spec.whatwg.org/#link-type-stylesheet">linked sheet</a>.
 */
final class LinkSteps implements ElementSteps<Element> {
  private static final Set<String> RELOADING =
      Set.of("href", "rel", "type", "crossorigin", "disabled", "as");

  @Override
  public void initialAttribute(Element element, Name name, String value) {}

  @Override
  public void attributeChanged(
      Element element, Name name, @Nullable String oldValue, @Nullable String value) {
    if (name.is("media")) {
      SheetOwner.updateMedia(element);
    } else if (name.namespace == null
        && RELOADING.contains(name.localName)
        && (name.is("href") || !Objects.equals(oldValue, value))) {
      reload(element);
    }
  }

  @Override
  public void inserted(Element element) {
    SheetOwner.placed(element);
    reload(element);
  }

  @Override
  public void removed(Element element, ParentNode oldParent) {
    inserted(element);
  }

  @Override
  public void moved(Element element, ParentNode oldParent) {
    SheetOwner.placed(element);
  }

  private static void reload(Element link) {
    SheetOwner.dropSheet(link);
  }
}
