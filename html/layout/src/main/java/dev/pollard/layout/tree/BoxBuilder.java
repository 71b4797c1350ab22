package dev.pollard.layout.tree;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the boxes of nodes, and knows which node has which. */
final class BoxBuilder {
  /** The width of the triangle before a summary. */
  private static final double DISCLOSURE_EMS = 1.06;

  /** A node that is still to be added, with the style of its parent in the flat tree. */
  private record Entry(Node node, ElementStyle parent, @Nullable String pseudo) {}

  /**
   * An element with {@code display: contents} has a box here that is in no tree, but knows its
   * parent.
   */
  private final Map<Node, Box> boxes = new Object2ObjectOpenHashMap<>();

  private final Map<Element, Box> befores = new Object2ObjectOpenHashMap<>();
  private final Map<Element, Box> afters = new Object2ObjectOpenHashMap<>();
  private final DocumentStyles styles;
  private final BoxFactory factory;

  /** New boxes that have no children yet. */
  private final Deque<Box> unfilled = new ArrayDeque<>();

  /**
   * The former children of the box that is being filled, which are kept if they are still right.
   */
  private Set<Box> reusable = Set.of();

  BoxBuilder(DocumentStyles styles, BoxFactory factory) {
    this.styles = styles;
    this.factory = factory;
  }

  @Nullable Box boxOf(Node node) {
    return boxes.get(node);
  }

  @Nullable Box generatedBox(Element element, String pseudo) {
    return (pseudo.equals("before") ? befores : afters).get(element);
  }

  /** Makes sure that the node gets a new box the next time. */
  void disown(Node node) {
    boxes.remove(node);
  }

  /**
   * Gives a box its children afresh. If it is not deep, the boxes of child elements are kept where
   * they can be.
   */
  void refill(Box box, boolean deep) {
    Set<Box> former = new ObjectLinkedOpenHashSet<>();
    Deque<Box> pending = new ArrayDeque<>(box.children);
    while (!pending.isEmpty()) {
      Box child = pending.pop();
      if (child.node == null) {
        pending.addAll(child.children);
      } else {
        former.add(child);
      }
      child.parent = null;
    }
    former.addAll(box.standIns);
    box.standIns.forEach(standIn -> standIn.parent = null);
    box.standIns = List.of();
    box.children.clear();
    box.invalidateFrom(0);
    reusable = deep ? Set.of() : former;
    fill(box);
    reusable = Set.of();
    former.stream().filter(child -> child.parent == null).forEach(this::discard);
    fillNewBoxes();
  }

  /** Adds the boxes of a node and its later siblings, which are new, to that of their parent. */
  void append(Box box, Node first) {
    ElementStyle style =
        Objects.requireNonNull(styles.styleOf(Objects.requireNonNull(box.element())));
    // What is added may join any of the anonymous boxes at the end.
    for (Box end = box;
        end != null && (end == box || (end.node == null && end.kind != BoxKind.TEXT));
        end = end.lastChild()) {
      end.invalidateFrom(end.children.size());
    }
    for (Node node = first; node != null; node = node.getNextSibling()) {
      addAll(box, new ArrayDeque<>(List.of(new Entry(node, style, null))));
    }
    fillNewBoxes();
  }

  private void fillNewBoxes() {
    while (!unfilled.isEmpty()) {
      fill(unfilled.pop());
    }
  }

  private void discard(Box root) {
    Deque<Box> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Box box = pending.pop();
      if (box.node != null) {
        (box.pseudo == null ? boxes : box.pseudo.equals("before") ? befores : afters)
            .remove(box.node, box);
      }
      pending.addAll(box.children);
      pending.addAll(box.standIns);
    }
  }

  private void fill(Box box) {
    Deque<Entry> entries = new ArrayDeque<>();
    Element element =
        box.node instanceof Document document ? document.getDocumentElement() : box.element();
    ElementStyle style = element == null ? null : styles.styleOf(element);
    if (element == null || style == null) {
      return;
    } else if (box.node instanceof Document) {
      addElement(box, style, entries);
    } else if (box.kind == BoxKind.REPLACED) {
      box.natural = ReplacedElements.naturalSize(element, box);
      if (ReplacedElements.isSvg(element)) {
        addForeignObjects(box, element);
      }
    } else if (Tree.is(element, "img")) {
      Wrapping.add(
          box, factory.symbol(ReplacedElements.ICON, box.font.ascent(), box.style), factory);
      Wrapping.add(
          box,
          factory.text(
              null, Objects.requireNonNullElse(Tree.attribute(element, "alt"), ""), box.style),
          factory);
    } else if (box.kind != BoxKind.LINE_BREAK) {
      addMarker(box);
      addDefaultSummary(box, element);
      pushChildren(style, entries);
    }
    addAll(box, entries);
    if (box.is("fieldset")) {
      markLegend(box);
    }
  }

  private void addForeignObjects(Box drawing, Element svg) {
    for (Element element : ReplacedElements.foreignObjectsIn(svg)) {
      ElementStyle style =
          ReplacedElements.drawingOf(element) == svg ? styles.styleOf(element) : null;
      if (style != null && !style.value("display").equals("none")) {
        addOwnBox(drawing, element, BoxKind.BLOCK, BoxStyle.of(style.style()));
      }
    }
  }

  private void addMarker(Box box) {
    if (box.style.marker != null && box.style.markerInside) {
      String text = GeneratedText.ofMarker(box.style.marker);
      double em = box.style.text.font.size();
      double symbol =
          box.style.marker.text().startsWith("disclosure")
              ? DISCLOSURE_EMS * em
              : em + Math.floor(box.font.ascent() / 3) + 1;
      Wrapping.add(
          box,
          text == null ? factory.symbol(symbol, 0, box.style) : factory.text(null, text, box.style),
          factory);
    }
  }

  private void addDefaultSummary(Box box, Element element) {
    if (Tree.is(element, "details") && Tree.firstChild(element, "summary") == null) {
      Box summary = factory.anonymous(BoxKind.BLOCK, box.style);
      summary.add(factory.symbol(DISCLOSURE_EMS * box.style.text.font.size(), 0, box.style));
      summary.add(factory.text(null, "Details", box.style));
      Wrapping.add(box, summary, factory);
    }
  }

  private static void markLegend(Box fieldset) {
    boolean found = false;
    for (Box child : fieldset.children) {
      boolean legend = !found && child.is("legend") && !child.isFloat() && !child.isAbsolute();
      if (legend != child.legend) {
        child.legend = legend;
        child.invalidateFrom(0);
      }
      found |= legend;
    }
  }

  /** Puts an element's children and pseudo-elements at the front of the queue. */
  private static void pushChildren(ElementStyle style, Deque<Entry> entries) {
    Element element = style.element();
    List<Node> children = FlatTree.children(element);
    if (Tree.is(element, "details")) {
      children = shownByDetails(element, children);
    }
    entries.push(new Entry(element, style, "after"));
    for (int i = children.size() - 1; i >= 0; i--) {
      entries.push(new Entry(children.get(i), style, null));
    }
    entries.push(new Entry(element, style, "before"));
  }

  /** The summary comes first, and the rest only while the element is open. */
  private static List<Node> shownByDetails(Element details, List<Node> children) {
    Element summary = Tree.firstChild(details, "summary");
    Stream<Node> rest =
        children.stream().filter(child -> child != summary && Tree.hasAttribute(details, "open"));
    return Stream.concat(Stream.ofNullable(summary), rest).toList();
  }

  private void addAll(Box box, Deque<Entry> entries) {
    while (!entries.isEmpty()) {
      Entry entry = entries.pop();
      if (entry.pseudo() != null) {
        addGenerated(box, entry.parent(), entry.pseudo());
      } else if (entry.node() instanceof Element element) {
        addElement(box, entry.parent().child(element), entries);
      } else if (entry.node() instanceof Text text && text.getLength() > 0) {
        add(
            box,
            factory.text(text, text.getData(), BoxStyle.of(entry.parent().style())),
            boxes,
            text);
      }
    }
  }

  private <N extends Node> void add(Box parent, Box child, Map<N, Box> index, N node) {
    Wrapping.add(parent, child, factory);
    if (child.parent != null) {
      index.put(node, child);
    }
  }

  private void addElement(Box parent, ElementStyle elementStyle, Deque<Entry> entries) {
    Element element = elementStyle.element();
    if (elementStyle.style().get(BoxStyle.DISPLAY).is("none")) {
      return;
    }
    BoxStyle style = BoxStyle.of(elementStyle.style());
    BoxKind kind = factory.kindOf(element, style);
    if (kind == BoxKind.CONTENTS) {
      Box standIn = factory.make(kind, element, style);
      standIn.parent = parent;
      parent.standIns = parent.standIns.isEmpty() ? new ArrayList<>() : parent.standIns;
      parent.standIns.add(standIn);
      boxes.put(element, standIn);
      pushChildren(elementStyle, entries);
    } else if (kind != BoxKind.NONE) {
      addOwnBox(parent, element, kind, style);
    }
  }

  private void addOwnBox(Box parent, Element element, BoxKind kind, BoxStyle style) {
    Box old = reusable.isEmpty() ? null : boxes.get(element);
    Box box =
        old != null && old.kind == kind && reusable.contains(old)
            ? old
            : factory.make(kind, element, style);
    add(parent, box, boxes, element);
    if (box != old && box.parent != null) {
      unfilled.push(box);
    }
  }

  private void addGenerated(Box parent, ElementStyle owner, String pseudo) {
    ComputedStyle computed = owner.generated(pseudo);
    if (computed == null) {
      return;
    }
    // Without a box of its own, it is as an inline box with nothing but inherited values.
    BoxStyle style =
        BoxStyle.of(
            computed.get(BoxStyle.DISPLAY).is("contents") ? computed.anonymous() : computed);
    Box box = factory.make(style.kind, null, style).generatedBy(owner.element(), pseudo);
    String text = GeneratedText.of(computed, owner.element());
    if (!text.isEmpty()) {
      Wrapping.add(box, factory.text(null, text, style), factory);
    }
    add(parent, box, pseudo.equals("before") ? befores : afters, owner.element());
  }
}
