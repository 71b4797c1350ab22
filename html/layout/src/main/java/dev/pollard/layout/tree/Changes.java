package dev.pollard.layout.tree;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.css.cascade.StyleListener;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Notes what has happened to the nodes and styles of a document, and later does the same to its
 * boxes.
 */
final class Changes implements TreeObserver, StyleListener {
  /** The attributes that shape a box without changing any style. */
  private static final Set<String> STRUCTURAL = Set.of("colspan", "rowspan", "span", "open");

  /**
   * A change that is further inside a select is not looked into, so that changes in hidden trees
   * stay cheap.
   */
  private static final int MAX_DEPTH_IN_SELECT = 12;

  private final BoxTree tree;
  private final Set<Element> restyled = new ObjectLinkedOpenHashSet<>();

  /** The boxes whose children must be made again, and whether all their descendants must be too. */
  private final Map<Box, Boolean> refills = new LinkedHashMap<>();

  /** The first of the nodes that have been added at the end of each box's element. */
  private final Map<Box, Node> appended = new LinkedHashMap<>();

  /** The boxes of the drawings in which something has changed. */
  private final Set<Box> drawings = new LinkedHashSet<>();

  Changes(BoxTree tree) {
    this.tree = tree;
  }

  boolean isEmpty() {
    return restyled.isEmpty() && refills.isEmpty() && appended.isEmpty() && drawings.isEmpty();
  }

  void clear() {
    restyled.clear();
    drawings.clear();
    refills.clear();
    appended.clear();
  }

  // Noting

  @Override
  public void inserted(Node node) {
    Node parent = Objects.requireNonNull(node.getParentNode());
    Box box = tree.knownBox(parent);
    if (box != null && node.getNextSibling() == null && takesAppends(box)) {
      appended.putIfAbsent(box, node);
      tree.noteChange();
    } else {
      childrenChanged(parent, node);
    }
  }

  private boolean takesAppends(Box box) {
    Element element = box.element();
    return element != null
        && box.kind != BoxKind.REPLACED
        && box.kind != BoxKind.CONTENTS
        && box.kind != BoxKind.LINE_BREAK
        && Tree.shadowRoot(element) == null
        && !Set.of("details", "fieldset", "slot", "img", "object").contains(element.getLocalName())
        && tree.builder().generatedBox(element, "after") == null;
  }

  @Override
  public void removed(Node node, ParentNode oldParent) {
    Box box = tree.knownBox(node);
    if (box != null) {
      refill(ownerOf(box), box.kind == BoxKind.CONTENTS);
      tree.builder().disown(node);
    }
    childrenChanged(oldParent, node);
  }

  @Override
  public void disconnected(Element element) {
    ScrollOffset.reset(element);
    restyled.remove(element);
  }

  @Override
  public void dataReplaced(
      CharacterData node, int offset, int count, int newCount, String oldData) {
    Box box = tree.knownBox(node);
    if (box != null && !oldData.isBlank() && !node.getData().isBlank()) {
      box.text = box.style.text.transform(node.getData());
      box.invalidateFrom(0);
      tree.noteChange();
    } else if (node instanceof Text && node.getParentNode() != null) {
      childrenChanged(node.getParentNode(), node);
    }
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    Box box = tree.knownBox(element);
    if (box != null && (showsAttribute(element, "before") || showsAttribute(element, "after"))) {
      refill(box, false);
    }
    if (name.is("class") || name.is("style")) {
      return;
    } else if (ReplacedElements.isSvg(element)) {
      drawingChanged(element);
    }
    if (box == null && Tree.is(element, "embed") && element.getParentNode() != null) {
      // It has no box until it has a source or a type.
      childrenChanged(element.getParentNode(), element);
    } else if (box == null) {
      insideReplaced(element);
    } else if (ReplacedElements.isSvg(element)) {
      refill(box, false);
    } else if (ReplacedElements.isReplaced(element) || STRUCTURAL.contains(name.localName)) {
      replace(element);
    }
  }

  private boolean showsAttribute(Element element, String pseudo) {
    Box generated = tree.builder().generatedBox(element, pseudo);
    return generated != null && generated.style.computed.value("content").contains("attr(");
  }

  @Override
  public void stylesWillChange() {
    tree.noteChange();
  }

  @Override
  public void styleChanged(Element element) {
    restyled.add(element);
  }

  @Override
  public void flatTreeChanged(Element host) {
    refill(tree.knownBox(host), true);
  }

  /** Has an element's box made anew, or given to it if it has none. */
  void replace(Element element) {
    Box box = tree.knownBox(element);
    if (box != null) {
      refill(ownerOf(box), false);
      tree.builder().disown(element);
    }
  }

  private void childrenChanged(Node parent, Node child) {
    Node shownIn = parent instanceof ShadowRoot root ? root.getHost() : parent;
    Box box = tree.knownBox(shownIn);
    if (box == null) {
      insideReplaced(parent);
    } else if (box.is("object")) {
      replace((Element) shownIn);
    } else {
      refill(box, false);
      Element slot = SlotAssignment.slotOf(child);
      refill(slot == null ? null : tree.knownBox(slot), false);
    }
  }

  /**
   * Options give a select its width, and the shapes of a drawing have rectangles though no boxes.
   */
  private void insideReplaced(Node node) {
    Node around = node;
    for (int i = 0; i < MAX_DEPTH_IN_SELECT && around != null; i++) {
      refill(Tree.is(around, "select") ? tree.knownBox(around) : null, false);
      around = around.getParentNode();
    }
    if (node instanceof Element element && ReplacedElements.isSvg(element)) {
      drawingChanged(element);
    }
  }

  private void drawingChanged(Element part) {
    Element svg = ReplacedElements.drawingOf(part);
    Box drawing = svg == null ? null : tree.knownBox(svg);
    if (drawing != null) {
      drawings.add(drawing);
      tree.noteChange();
    }
  }

  private void refill(@Nullable Box box, boolean deep) {
    Box target = box != null && box.kind == BoxKind.CONTENTS ? box.parent : box;
    if (target != null) {
      refills.merge(target, deep, Boolean::logicalOr);
      tree.noteChange();
    }
  }

  /** The nearest box around this one that is not anonymous. */
  private static @Nullable Box ownerOf(Box box) {
    Box owner = box.parent;
    while (owner != null && owner.node == null) {
      owner = owner.parent;
    }
    return owner;
  }

  // Applying

  void apply(DocumentStyles styles) {
    List<Element> elements = List.copyOf(restyled);
    restyled.clear();
    for (Element element : elements) {
      ElementStyle style = styles.styleOf(element);
      if (style != null) {
        restyle(style);
      }
    }
    for (Box drawing : drawings) {
      if (!drawing.children.isEmpty()
          || ReplacedElements.foreignObjectsIn(Objects.requireNonNull(drawing.element())).item(0)
              != null) {
        refill(drawing, false);
      }
    }
    drawings.clear();
    Map<Box, Boolean> toRefill = new LinkedHashMap<>(refills);
    Map<Box, Node> toAppend = new LinkedHashMap<>(appended);
    refills.clear();
    appended.clear();
    // A box that is no longer its node's is about to go, with all that is in it.
    toRefill.forEach(
        (box, deep) -> {
          if (isCurrent(box, styles)) {
            tree.builder().refill(box, deep);
          }
        });
    toAppend.forEach(
        (box, first) -> {
          if (!toRefill.containsKey(box) && isCurrent(box, styles)) {
            tree.builder().append(box, first);
          }
        });
  }

  private boolean isCurrent(Box box, DocumentStyles styles) {
    return box.node != null
        && tree.knownBox(box.node) == box
        && (!(box.node instanceof Element element) || styles.styleOf(element) != null);
  }

  private void restyle(ElementStyle elementStyle) {
    Element element = elementStyle.element();
    Box box = tree.knownBox(element);
    if (box == null) {
      insideReplaced(element);
      Node parent = FlatTree.parent(element);
      if (parent != null && !elementStyle.style().get(BoxStyle.DISPLAY).is("none")) {
        refill(tree.knownBox(parent), false);
      }
      return;
    }
    BoxStyle old = box.style;
    BoxStyle style = BoxStyle.of(elementStyle.style());
    if (!style.buildsLike(old) || (box.kind == BoxKind.TABLE && !style.laysOutLike(old))) {
      replace(element);
      return;
    }
    box.setStyle(style);
    boolean resized = box.kind == BoxKind.REPLACED && !style.laysOutLike(old);
    if (resized && Tree.is(element, "img")) {
      replace(element);
    } else if (resized
        || !style.anonymous().laysOutLike(old.anonymous())
        || hasNewPseudoElements(box, elementStyle)) {
      refill(box, false);
    }
  }

  private boolean hasNewPseudoElements(Box box, ElementStyle style) {
    return box.kind != BoxKind.REPLACED && (differs(style, "before") || differs(style, "after"));
  }

  private boolean differs(ElementStyle style, String pseudo) {
    Box box = tree.builder().generatedBox(style.element(), pseudo);
    return style.generated(pseudo) != (box == null ? null : box.style.computed);
  }
}
