package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.focus.Inertness;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Overflow;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.position.ScrollableOverflow;
import dev.pollard.layout.position.Settling;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.Position;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the elements at a place in the viewport, in the order in which they would be painted. */
public final class HitTest {
  private static final Longhand Z_INDEX = PropertyTable.longhand("z-index");
  private static final Longhand OPACITY = PropertyTable.longhand("opacity");

  private static final Longhand VISIBILITY = PropertyTable.longhand("visibility");
  private static final Longhand POINTER_EVENTS = PropertyTable.longhand("pointer-events");

  /** Each of these makes a stacking context unless it has its initial value. */
  private static final List<Longhand> STACKING =
      Stream.of("opacity", "isolation", "mix-blend-mode", "clip-path", "mask-image")
          .map(PropertyTable::longhand)
          .toList();

  private static final Set<String> SHAPES =
      Set.of(
          "rect",
          "circle",
          "ellipse",
          "path",
          "polygon",
          "polyline",
          "line",
          "text",
          "tspan",
          "image",
          "use");

  /**
   * A box that has been reached.
   *
   * @param layer where its ordinary descendants are painted
   * @param context where its positioned descendants are painted
   * @param open whether the place is within the clips of this box and its containers
   */
  private record Visit(
      Place place, Element owner, PaintLayer layer, PaintLayer context, boolean open) {}

  private final Rect area;

  /**
   * Whether this is about a pointer, which some boxes let through, rather than about what can be
   * seen.
   */
  private final boolean byPointer;

  private final PaintLayer root = new PaintLayer();
  private final Map<Box, Visit> visits = new Object2ObjectOpenHashMap<>();

  /**
   * Whether anything has been met that makes elements inert. Asking that of each takes a walk to
   * the root.
   */
  private boolean mayBeInert;

  /** Text in a slot counts as the slot's for an event, but as the host's for script. */
  private final boolean forEvents;

  private HitTest(Rect area, boolean byPointer, boolean forEvents) {
    this.area = area;
    this.byPointer = byPointer;
    this.forEvents = forEvents;
  }

  /** The elements that a pointer would hit, the frontmost first. They may be in shadow trees. */
  public static List<Element> at(Document document, double x, double y) {
    return at(document, x, y, /* forEvents= */ true);
  }

  private static List<Element> at(Document document, double x, double y, boolean forEvents) {
    Box viewport = Geometry.settledBox(document);
    Element rootElement = document.getDocumentElement();
    if (viewport == null
        || rootElement == null
        || !(x >= 0 && y >= 0 && x <= viewport.width && y <= viewport.height)) {
      return List.of();
    }
    HitTest test = new HitTest(new Rect(x, y, 0, 0), true, forEvents);
    List<Element> hits = new ArrayList<>(test.search(viewport, rootElement));
    hits.removeIf(
        element -> element == rootElement || (test.mayBeInert && Inertness.isInert(element)));
    hits.add(rootElement);
    return hits;
  }

  /**
   * As {@link #at}, for a document or a shadow root. What is in a tree that it cannot see counts as
   * that tree's host.
   */
  public static List<Element> seenFrom(Node root, double x, double y) {
    Set<Node> visibleTrees = new HashSet<>();
    for (Node tree = root; visibleTrees.add(tree) && tree instanceof ShadowRoot shadow; ) {
      tree = shadow.getHost().getRootNode();
    }
    Set<Element> seen = new LinkedHashSet<>();
    for (Element hit : at(Tree.document(root), x, y, /* forEvents= */ false)) {
      Element element = hit;
      while (Tree.isInShadowTree(element)
          && element.getRootNode() instanceof ShadowRoot shadow
          && !visibleTrees.contains(shadow)) {
        element = shadow.getHost();
      }
      seen.add(element);
    }
    return List.copyOf(seen);
  }

  /** The elements that are painted in an area, the frontmost first. */
  static List<Element> paintedIn(Document document, Rect area) {
    Box viewport = Geometry.settledBox(document);
    Element rootElement = document.getDocumentElement();
    return viewport == null || rootElement == null
        ? List.of()
        : new HitTest(area, false, false).search(viewport, rootElement);
  }

  private List<Element> search(Box viewport, Element rootElement) {
    ScrollableOverflow.of(viewport);
    visits.put(viewport, new Visit(new Place(viewport, null), rootElement, root, root, true));
    Deque<Box> pending = new ArrayDeque<>(viewport.children);
    while (!pending.isEmpty()) {
      Box box = pending.pop();
      if (visit(box)) {
        List<Box> children = inPaintOrder(box);
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
    return root.frontToBack();
  }

  private static List<Box> inPaintOrder(Box box) {
    return isContainerOfItems(box)
        ? box.children.stream()
            .sorted(Comparator.comparingInt(child -> child.style.item.order))
            .toList()
        : box.children;
  }

  private static boolean isContainerOfItems(Box box) {
    return box.kind == BoxKind.FLEX || box.kind == BoxKind.GRID;
  }

  /** Tests one box, and says whether its descendants may be hit. */
  private boolean visit(Box box) {
    Settling.open(box);
    Visit parent = visits.get(box.parent);
    Visit container = visits.get(box.container);
    if (parent == null || container == null) {
      return false;
    }
    mayBeInert |=
        box.node instanceof Element element
            && (box.is("dialog") || Tree.hasAttribute(element, "inert"));
    if (box.style.inTopLayer && byPointer) {
      addBackdrop(box);
    }
    Place place = new Place(box, container.place());
    Rect local = place.fromViewport(area);
    boolean hit =
        container.open()
            && Geometry.localRects(box).stream().anyMatch(rect -> overlaps(rect, local));
    hit =
        hit
            && !(byPointer
                && !box.kind.isFragmented()
                && RoundedCorners.exclude(box, local.x(), local.y()));
    boolean open = container.open() && !isClipped(box, local);
    Overflow overflow = box.overflow != null ? box.overflow : ScrollableOverflow.of(box);
    boolean reaches =
        open
            && overflow.reach() != null
            && (box.isScrollContainer() || box.kind.isTrack() || overlaps(overflow.reach(), local));
    if (!hit && !reaches && overflow.escapees().isEmpty()) {
      return false;
    }

    Element owner = ownerOf(box, parent.owner());
    PaintLayer layer = layerOf(box, parent);
    visits.put(
        box,
        new Visit(place, owner, layer, isStackingContext(box) ? layer : parent.context(), open));
    if (hit && !box.kind.isTrack() && isTarget(owner, box)) {
      layer.add(
          layer != parent.layer()
              ? PaintLayer.Phase.BACKGROUND
              : box.isInlineLevel() ? PaintLayer.Phase.INLINES : PaintLayer.Phase.BLOCKS,
          owner);
    }
    if (hit && box.kind == BoxKind.REPLACED && ReplacedElements.isSvg(owner)) {
      addShapes(box, owner, local, layer);
    }
    return !box.style.hidesContent;
  }

  /** The backdrop of a modal dialog covers the viewport, and counts as a part of the dialog. */
  private void addBackdrop(Box box) {
    Element element = box.element();
    ElementStyle style =
        element == null || !element.matches("dialog:modal")
            ? null
            : DocumentStyles.of(Tree.document(element)).styleOf(element);
    if (style != null) {
      ComputedStyle backdrop = style.pseudoElement("backdrop");
      if (isTarget(backdrop) && !backdrop.value("display").equals("none")) {
        root.addLayer(PaintLayer.Phase.TOP_LAYER, 0)
            .add(PaintLayer.Phase.BACKGROUND, style.element());
      }
    }
  }

  private Element ownerOf(Box box, Element ofParent) {
    if (box.node instanceof Text text && FlatTree.parent(text) instanceof Element element) {
      return !forEvents && Tree.is(element, "slot") && text.getParentNode() instanceof Element host
          ? host
          : element;
    }
    return box.node instanceof Element element ? element : ofParent;
  }

  private static boolean overlaps(Rect rect, Rect place) {
    return (place.width() == 0 && place.height() == 0)
        ? rect.contains(place.x(), place.y())
        : rect.intersection(place).hasArea();
  }

  private static boolean isClipped(Box box, Rect local) {
    Rect port = box.paddingBox();
    return (box.clips(Axis.X) && (local.right() < port.x() || local.x() >= port.right()))
        || (box.clips(Axis.Y) && (local.bottom() < port.y() || local.y() >= port.bottom()));
  }

  private boolean isTarget(Element owner, Box box) {
    return (box.node == null || box.kind == BoxKind.TEXT)
        ? isTarget(owner)
        : isTarget(box.style.computed);
  }

  private boolean isTarget(Element element) {
    ElementStyle style = DocumentStyles.of(Tree.document(element)).styleOf(element);
    return style != null && isTarget(style.style());
  }

  private boolean isTarget(ComputedStyle style) {
    return style.get(VISIBILITY).is("visible")
        && (byPointer ? !style.get(POINTER_EVENTS).is("none") : style.get(OPACITY).number() > 0);
  }

  /** A shape is hit anywhere in the rectangle around it. */
  private void addShapes(Box drawing, Element svg, Rect local, PaintLayer layer) {
    for (Element shape : svg.querySelectorAll("*")) {
      Rect rect = SHAPES.contains(shape.getLocalName()) ? Drawings.rectOf(shape, drawing) : null;
      if (rect != null && overlaps(rect, local) && isTarget(shape)) {
        layer.add(PaintLayer.Phase.INLINES, shape);
      }
    }
  }

  private static boolean takesZIndex(Box box) {
    return box.style.position != Position.STATIC
        || isContainerOfItems(Objects.requireNonNull(box.parent));
  }

  private static boolean isStackingContext(Box box) {
    ComputedStyle style = box.style.computed;
    return box.style.containsFixed
        || box.style.inTopLayer
        || box.style.position == Position.FIXED
        || box.style.position == Position.STICKY
        || (takesZIndex(box) && style.get(Z_INDEX).isNumber())
        || STACKING.stream().anyMatch(property -> !style.get(property).is(property.initial()))
        || box.style.willChange(STACKING);
  }

  /** The layer in which a box paints its content: a new one, or its parent's. */
  private PaintLayer layerOf(Box box, Visit parent) {
    if (box.style.inTopLayer) {
      return root.addLayer(PaintLayer.Phase.TOP_LAYER, 0);
    } else if (box.style.position != Position.STATIC || isStackingContext(box)) {
      int z = takesZIndex(box) ? (int) box.style.computed.get(Z_INDEX).number() : 0;
      return parent
          .context()
          .addLayer(z < 0 ? PaintLayer.Phase.BEHIND : PaintLayer.Phase.POSITIONED, z);
    } else if (isContainerOfItems(Objects.requireNonNull(box.parent))
        || (box.isInlineLevel() && !box.kind.isFragmented())) {
      return parent.layer().addLayer(PaintLayer.Phase.INLINES, 0);
    }
    return box.isFloat() ? parent.layer().addLayer(PaintLayer.Phase.FLOATS, 0) : parent.layer();
  }
}
