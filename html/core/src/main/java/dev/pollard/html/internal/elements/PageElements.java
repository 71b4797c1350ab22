package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.html.elements.HTMLOrSVGElement;
import dev.pollard.html.internal.browsing.MetaElements;
import dev.pollard.html.internal.focus.Autofocus;
import dev.pollard.html.internal.images.ImageMutations;
import java.util.Objects;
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
      ImageMutations.created(element);
    }
  }

  @Override
  public void inserted(Node node) {
    if (Tree.is(node.getParentNode(), "picture")) {
      ImageMutations.childChanged((Element) Objects.requireNonNull(node.getParentNode()), node);
    }
  }

  @Override
  public void removed(Node node, ParentNode oldParent) {
    if (Tree.is(oldParent, "picture")) {
      ImageMutations.childChanged((Element) oldParent, node);
    }
  }

  @Override
  public void connected(Element element) {
    if (element instanceof HTMLOrSVGElement && Tree.hasAttribute(element, "autofocus")) {
      Autofocus.offer(element);
    }
    if (Tree.is(element, "img")) {
      ImageMutations.connected(element);
    } else if (Tree.is(element, "link")) {
      ResourceHints.update(element);
    } else if (Tree.is(element, "meta")) {
      MetaElements.inserted(element);
    }
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String old, @Nullable String value) {
    if (Tree.is(element, "img")) {
      ImageMutations.imageAttributeChanged(element, name, !Objects.equals(old, value));
    } else if (Tree.is(element, "source")) {
      ImageMutations.sourceAttributeChanged(element, name);
    } else if (Tree.is(element, "link") && !Objects.equals(old, value)) {
      ResourceHints.attributeChanged(element, name);
    }
  }
}
