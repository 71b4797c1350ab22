package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import org.jspecify.annotations.Nullable;

/** A {@code <base>} that comes, goes or changes gives its document another base URL. */
final class BaseSteps implements ElementSteps<Element> {
  @Override
  public void attributeChanged(
      Element base, Name name, @Nullable String old, @Nullable String value) {
    if (name.is("href")) {
      inserted(base);
    }
  }

  @Override
  public void inserted(Element base) {
    if (base.isConnected()) {
      DocumentURLs.baseChanged(base);
    }
  }

  @Override
  public void removed(Element base, ParentNode oldParent) {
    if (oldParent.isConnected()) {
      DocumentURLs.baseChanged(base);
    }
  }
}
