package dev.pollard.html.internal.text;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.FlatTree;
import dev.pollard.html.internal.css.cascade.StyleResolver;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the rendered text needs to know of the box that a browser would make for an element. */
final class Box {
  /** How a box takes part in the line around it. */
  enum Flow {
    /** Its content continues the line. */
    INLINE,
    /** It sits on the line as one piece, with lines of its own inside. */
    ATOMIC,
    /** It ends the line before it, and a new one starts after it. */
    BLOCK,
    /** It is floated or positioned, and the line goes on around it. */
    OUT_OF_FLOW
  }

  private static final Set<String> REPLACED =
      Set.of(
          "audio",
          "embed",
          "frame",
          "iframe",
          "img",
          "input",
          "meter",
          "progress",
          "textarea",
          "video");
  private static final Set<String> SVG_TEXT = Set.of("text", "tspan", "textPath", "foreignObject");
  private static final Set<String> SVG_CONTAINERS = Set.of("svg", "g", "a", "switch");
  private static final Set<String> MATH_TEXT = Set.of("mi", "mn", "mo", "ms", "mtext", "mtd");

  final Element element;
  final ElementStyle style;
  final @Nullable Box parent;
  final String display;
  final Flow flow;

  /** The value of the nearest {@code lang} attribute. */
  final String language;

  private final StyleResolver resolver;
  private final String htmlName;
  private final boolean hidesContent;
  private final boolean holdsText;

  private Box(StyleResolver resolver, ElementStyle style, @Nullable Box parent) {
    this.resolver = resolver;
    this.style = style;
    this.parent = parent;
    element = style.element();
    htmlName = Namespaces.HTML.equals(element.getNamespaceURI()) ? element.getLocalName() : "";
    display = style.value("display");
    language =
        Objects.requireNonNullElse(
            Tree.attribute(element, "lang"), parent == null ? "" : parent.language);
    boolean replaced =
        REPLACED.contains(htmlName)
            || (is("canvas") && Tree.state(element).scripting)
            || (is("object") && element.hasAttribute("data"));
    flow =
        flow(
            replaced
                || is("button")
                || is("select")
                || (isSvg(element) && element.getLocalName().equals("svg")));
    hidesContent =
        replaced
            || is("br")
            || (flow != Flow.INLINE && style.value("content-visibility").equals("hidden"));
    holdsText = holdsText();
  }

  /** The element's box, or null if it has none. */
  static @Nullable Box of(StyleResolver resolver, Element element) {
    Deque<ElementStyle> path = new ArrayDeque<>();
    for (ElementStyle style = resolver.styleOf(element); style != null; style = style.parent()) {
      path.push(style);
    }
    Box box = null;
    for (ElementStyle style : path) {
      box = create(resolver, style, box);
      if (box == null) {
        break;
      }
    }
    return box;
  }

  private static @Nullable Box create(
      StyleResolver resolver, ElementStyle style, @Nullable Box parent) {
    Element element = style.element();
    boolean absent =
        (parent != null && !parent.admits(element))
            || style.value("display").equals("none")
            || (element.getLocalName().equals("noscript") && Tree.state(element).scripting);
    return absent ? null : new Box(resolver, style, parent);
  }

  /** The box that a child node of this one's element is laid out in: this, a slot's or none. */
  @Nullable Box containerOf(Node child) {
    Node flatParent = FlatTree.parent(child);
    if (flatParent == element || !(flatParent instanceof Element slot)) {
      return flatParent == element ? this : null;
    }
    Deque<Element> path = new ArrayDeque<>();
    for (Node node = slot; node != element; node = FlatTree.parent(node)) {
      if (!(node instanceof Element step)) {
        return null;
      }
      path.push(step);
    }
    Box box = this;
    while (box != null && !path.isEmpty()) {
      box = create(resolver, box.style.child(path.pop()), box);
    }
    return box;
  }

  /** The box of a child of this one's element, or null if it has none. */
  @Nullable Box child(Element child) {
    Box container = containerOf(child);
    return container == null ? null : create(resolver, container.style.child(child), container);
  }

  @Nullable ComputedStyle generated(String pseudoElement) {
    return hidesContent ? null : style.generated(pseudoElement);
  }

  boolean is(String name) {
    return htmlName.equals(name);
  }

  boolean isVisible() {
    return style.value("visibility").equals("visible");
  }

  /** Whether a text node that is laid out in this box is rendered. */
  boolean shows(Text text) {
    boolean laysOutItems =
        display.endsWith("flex")
            || display.endsWith("grid")
            || (isTablePart() && !display.endsWith("cell") && !display.endsWith("caption"));
    return holdsText && !(laysOutItems && Ascii.isBlank(text.getData()));
  }

  private boolean isTablePart() {
    return display.contains("table");
  }

  private boolean holdsText() {
    String name = element.getLocalName();
    if (isSvg(element)) {
      return SVG_TEXT.contains(name)
          || (name.equals("a") && parent != null && parent.holdsText && isSvg(parent.element));
    }
    if (Namespaces.MATHML.equals(element.getNamespaceURI())) {
      return MATH_TEXT.contains(name);
    }
    return !hidesContent && !isClosedDetails() && !is("select") && !is("optgroup");
  }

  private boolean admits(Element child) {
    String name = child.getLocalName();
    if (isSvg(element) && !element.getLocalName().equals("foreignObject")) {
      return isSvg(child) && (SVG_TEXT.contains(name) || SVG_CONTAINERS.contains(name));
    }
    if (isClosedDetails()) {
      return name.equals("summary") && isFirstSummary(child);
    }
    if (is("select") || (is("optgroup") && parent != null && parent.is("select"))) {
      return name.equals("option")
          || name.equals("div")
          || (is("select") && name.equals("optgroup"));
    }
    return !hidesContent && !display.startsWith("table-column");
  }

  private boolean isClosedDetails() {
    return is("details") && !element.hasAttribute("open");
  }

  private static boolean isFirstSummary(Element summary) {
    Element earlier = summary.getPreviousElementSibling();
    while (earlier != null && !earlier.getLocalName().equals("summary")) {
      earlier = earlier.getPreviousElementSibling();
    }
    return earlier == null;
  }

  private Flow flow(boolean atomic) {
    if (display.equals("contents") || is("br")) {
      return Flow.INLINE;
    }
    if (display.equals("inline")
        || display.startsWith("ruby")
        || display.equals("inline list-item")) {
      return atomic ? Flow.ATOMIC : Flow.INLINE;
    }
    if (display.contains("inline") || display.equals("math")) {
      return Flow.ATOMIC;
    }
    return style.isOutOfFlow() ? Flow.OUT_OF_FLOW : Flow.BLOCK;
  }

  /** How many line breaks must stand before and after the box's text. */
  int lineBreaks() {
    if (!isVisible() || display.equals("contents")) {
      return 0;
    }
    if (is("p")) {
      return 2;
    }
    boolean insideTable = display.startsWith("table-") && !display.equals("table-caption");
    return flow == Flow.INLINE || flow == Flow.ATOMIC || insideTable ? 0 : 1;
  }

  private static boolean isSvg(Element element) {
    return Namespaces.SVG.equals(element.getNamespaceURI());
  }
}
