package dev.pollard.html.internal.images;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.SparseField;
import java.util.Set;

/**
 * The <a href="https://html.spec.whatwg.org/#relevant-mutations">changes that reload an image</a>.
 */
public final class ImageMutations {
  private static final Set<String> OF_IMAGE =
      Set.of("srcset", "sizes", "crossorigin", "referrerpolicy");
  private static final Set<String> OF_SOURCE = Set.of("srcset", "sizes", "media", "type");

  /** The pictures whose sources have changed, until a microtask updates their images. */
  private static final SparseField<Element, Boolean> OUTDATED = new SparseField<>();

  private ImageMutations() {}

  public static void created(Element image) {
    ImageRequest.update(image);
  }

  public static void connected(Element image) {
    ImageRequest.startIfNew(image);
  }

  /** A child has been inserted into a {@code <picture>} or removed from it. */
  public static void childChanged(Element picture, Node child) {
    if (Tree.is(child, "img")) {
      ImageRequest.update((Element) child);
    } else if (Tree.is(child, "source")) {
      sourcesChanged(picture);
    }
  }

  public static void imageAttributeChanged(Element image, Name name, boolean differs) {
    if (name.is("src") || (differs && OF_IMAGE.contains(name.localName))) {
      ImageRequest.update(image);
    } else if (name.is("loading")) {
      ImageRequest.reconsiderLaziness(image);
    }
  }

  public static void sourceAttributeChanged(Element source, Name name) {
    Element parent = source.getParentElement();
    if (parent != null && Tree.is(parent, "picture") && OF_SOURCE.contains(name.localName)) {
      sourcesChanged(parent);
    }
  }

  private static void sourcesChanged(Element picture) {
    Page page = Page.of(picture);
    if (page != null && OUTDATED.get(picture) == null) {
      OUTDATED.set(picture, true);
      page.queueMicrotask(
          () -> {
            OUTDATED.set(picture, null);
            for (Node child = picture.getFirstChild();
                child != null;
                child = child.getNextSibling()) {
              if (Tree.is(child, "img")) {
                ImageRequest.reselect((Element) child);
              }
            }
          });
    }
  }
}
