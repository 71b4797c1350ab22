package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.Affine;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.style.Axis;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/IntersectionObserver/#calculate-intersection-rect-algo">How much
 * of an element is within a root</a>. The rectangles are in the viewport of the element's own
 * document.
 *
 * @param rootBounds in the viewport of the root's document
 * @param shared the part in view, or null if the element does not even touch the root
 * @param ahead whether it is out of view, and scrolling down or to the right would bring it nearer
 */
public record Intersection(Rect target, Rect rootBounds, @Nullable Rect shared, boolean ahead) {
  /**
   * The intersection, or null if the element has no box within the root.
   *
   * @param root an element or a document; null for the viewport of the top window
   * @param rootMargins grows the rectangle of the root, as the other does that of each scroll
   *     container
   */
  public static @Nullable Intersection of(
      Element element,
      @Nullable Node root,
      UnaryOperator<Rect> rootMargins,
      UnaryOperator<Rect> scrollMargins) {
    Box box =
        Geometry.boxOf(Objects.requireNonNullElse(ReplacedElements.drawingOf(element), element));
    Rect target = Geometry.clientRect(element);
    if (box == null || target == null || !Geometry.isRendered(element)) {
      return null;
    }
    Rect shared = target;
    boolean ahead = false;
    // How far the viewport that is being looked at lies from the element's own.
    double frameX = 0;
    double frameY = 0;
    for (Place place = Place.of(box).outer; place != null; ) {
      Box container = place.box;
      Element frame =
          container.node instanceof Document document && container.parent == null
              ? Geometry.frameOf(document)
              : null;
      boolean isRoot =
          root == null
              ? container.parent == null && frame == null
              : container.node == root && container.pseudo == null;
      boolean clips =
          container.clips(Axis.X) || container.clips(Axis.Y) || container.parent == null;
      if (isRoot || clips) {
        Rect bounds = clips ? container.paddingBox() : container.bounds();
        bounds = place.toViewport(isRoot ? rootMargins.apply(bounds) : bounds);
        Rect clip = container.isScrollContainer() ? scrollMargins.apply(bounds) : bounds;
        ahead |= isTouched(shared) && (shared.y() > clip.bottom() || shared.x() > clip.right());
        shared =
            isRoot || container.isScrollContainer()
                ? shared.intersection(clip)
                : clipByAxes(shared, clip, container);
        if (isRoot) {
          return new Intersection(
              target, bounds, isTouched(shared) ? shared.moved(-frameX, -frameY) : null, ahead);
        }
      }
      place = place.outer;
      Box frameBox = frame == null || root != null ? null : Geometry.boxOf(frame);
      if (frameBox != null) {
        Place framePlace = Place.of(frameBox);
        Rect corner = framePlace.toViewport(frameBox.contentBox());
        shared = shared.moved(corner.x(), corner.y());
        frameX += corner.x();
        frameY += corner.y();
        place = framePlace.outer;
      }
    }
    return null;
  }

  private static Rect clipByAxes(Rect rect, Rect clip, Box container) {
    Rect both = rect.intersection(clip);
    Rect across = container.clips(Axis.X) ? both : rect;
    Rect down = container.clips(Axis.Y) ? both : rect;
    return new Rect(across.x(), down.y(), across.width(), down.height());
  }

  private static boolean isTouched(Rect shared) {
    return shared.width() >= 0 && shared.height() >= 0;
  }

  /** The share of the element's area that is in view. */
  public double ratio() {
    if (shared == null) {
      return 0;
    }
    return target.hasArea()
        ? Math.min(1, shared.width() * shared.height() / (target.width() * target.height()))
        : 1;
  }

  /**
   * Whether the element is <a
   * href="https://w3c.github.io/IntersectionObserver/#calculate-visibility-algo">neither covered,
   * faded nor distorted</a>.
   */
  public boolean isPlainlyVisible(Element element) {
    Box box = Geometry.boxOf(element);
    if (shared == null || box == null) {
      return false;
    }
    Affine transform = Place.of(box).transform;
    if (transform.b() != 0
        || transform.c() != 0
        || transform.a() != transform.d()
        || transform.a() < 1) {
      return false;
    }
    for (Box up = box; up != null; up = up.parent) {
      if (!up.style.computed.value("opacity").equals("1")
          || !up.style.computed.value("filter").equals("none")) {
        return false;
      }
    }
    List<Element> painted = HitTest.paintedIn(Tree.document(element), shared);
    int index = painted.indexOf(element);
    Element frame = Geometry.frameOf(Tree.document(element));
    Intersection ofFrame =
        frame == null ? null : of(frame, null, UnaryOperator.identity(), UnaryOperator.identity());
    return (index >= 0 || !shared.hasArea())
        && painted.subList(0, Math.max(0, index)).stream()
            .allMatch(other -> FlatTree.ancestry(other).contains(element))
        && (frame == null || (ofFrame != null && ofFrame.isPlainlyVisible(frame)));
  }
}
