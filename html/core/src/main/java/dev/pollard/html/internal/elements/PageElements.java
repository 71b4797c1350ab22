package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.html.elements.HTMLOrSVGElement;
import dev.pollard.html.internal.browsing.MetaElements;
import dev.pollard.html.internal.focus.Autofocus;
import dev.pollard.html.internal.images.ImageRequest;
import org.jspecify.annotations.Nullable;

/**
 * What elements do only when a window shows them. It is an observer and not their steps, so that
 * parsing and cloning without a window pay nothing for it.
 */
public final class PageElements implements TreeObserver {
  public static final TreeObserver OBSERVER = new PageElements();

  private PageElements() {}

  @Override
  public void created(Element element) {
    if (Tree.is(element, "img")) {
      ImageRequest.update(element);
    }
  }

  @Override
  public void connected(Element element) {
    if (element instanceof HTMLOrSVGElement && Tree.hasAttribute(element, "autofocus")) {
      Autofocus.offer(element);
    }
    if (Tree.is(element, "img")) {
      ImageRequest.startIfNew(element);
    } else if (Tree.is(element, "meta")) {
      MetaElements.inserted(element);
    }
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String old, @Nullable String value) {
    if (Tree.is(element, "img") && (name.is("src") || name.is("srcset"))) {
      ImageRequest.update(element);
    }
  }
}
