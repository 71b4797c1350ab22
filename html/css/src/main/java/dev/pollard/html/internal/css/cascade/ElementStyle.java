package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Property;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Quantity;
import dev.pollard.html.internal.css.values.Variables;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The computed values of an element or pseudo-element, each worked out when it is first asked for.
 */
public final class ElementStyle {
  /** The declaration that won the cascade. */
  private record Winner(Declaration declaration, MatchedBlock source) {}

  /** What a custom property with no value computes to. No CSS text holds a NUL. */
  static final String INVALID = "\0";

  private static final double MONOSPACE_SCALE = 13 / 16.0;

  private final StyleResolver resolver;
  private final Element element;
  private final @Nullable String pseudo;
  private final @Nullable ElementStyle parent;
  private final ElementStyle top;
  private final Node root;
  private final Map<String, String> values = new HashMap<>();
  private @Nullable List<MatchedBlock> matched;
  private @Nullable String containerDisplay;

  /** What the font's family has made of its size, or NaN if a length set the size. */
  private double fontScale = Double.NaN;

  ElementStyle(
      StyleResolver resolver,
      Element element,
      @Nullable String pseudo,
      @Nullable ElementStyle parent) {
    this.resolver = resolver;
    this.element = element;
    this.pseudo = pseudo;
    this.parent = parent;
    top = parent == null ? this : parent.top;
    boolean sameTree =
        parent != null && (pseudo != null || parent.element == element.getParentNode());
    root = parent != null && sameTree ? parent.root : element.getRootNode();
  }

  public Element element() {
    return element;
  }

  /** The style of the parent in the flat tree. */
  public @Nullable ElementStyle parent() {
    return parent;
  }

  /** The style of a child in the flat tree. */
  public ElementStyle child(Element child) {
    return new ElementStyle(resolver, child, null, this);
  }

  ElementStyle pseudoElement(String name) {
    return new ElementStyle(resolver, element, name, this);
  }

  /**
   * The style of {@code before} or {@code after}, or null unless that pseudo-element has content.
   */
  public @Nullable ElementStyle generated(String name) {
    ElementStyle style = pseudoElement(name);
    boolean absent =
        style.matched().isEmpty()
            || style.value("content").equals("none")
            || style.value("display").equals("none");
    return absent ? null : style;
  }

  @Nullable String pseudo() {
    return pseudo;
  }

  /** The style of the document's root element. */
  ElementStyle top() {
    return top;
  }

  StyleResolver resolver() {
    return resolver;
  }

  /** The computed value of a physical longhand or a custom property. */
  public String value(String name) {
    String value = values.get(name);
    if (value == null) {
      value =
          Declaration.isCustom(name) ? computeCustom(name) : compute(PropertyTable.longhand(name));
      values.put(name, value);
    }
    return value;
  }

  /** The parent's value, or null at the top. */
  @Nullable String inherited(String name) {
    if (parent != null && !parent.values.containsKey(name)) {
      // From the top down, so that the stack stays shallow however deep the tree is.
      Deque<ElementStyle> pending = new ArrayDeque<>();
      for (ElementStyle style = parent;
          style != null && !style.values.containsKey(name);
          style = style.parent) {
        pending.push(style);
      }
      pending.forEach(style -> style.value(name));
    }
    return parent == null ? null : parent.values.get(name);
  }

  /** Whether the element is floated or absolutely positioned. */
  public boolean isOutOfFlow() {
    return isAbsolute() || !value("float").equals("none");
  }

  boolean isAbsolute() {
    String position = value("position");
    return position.equals("absolute") || position.equals("fixed");
  }

  /** The display of the nearest ancestor that has a box of its own. */
  String containerDisplay() {
    if (containerDisplay == null) {
      String display = Objects.requireNonNullElse(inherited("display"), "block");
      containerDisplay =
          (parent != null && display.equals("contents")) ? parent.containerDisplay() : display;
    }
    return containerDisplay;
  }

  /** The custom properties that are declared for this element or an ancestor. */
  Set<String> customNames() {
    Set<String> names = new TreeSet<>();
    for (ElementStyle style = this; style != null; style = style.parent) {
      style.matched().stream()
          .flatMap(source -> source.block().names().stream())
          .filter(Declaration::isCustom)
          .forEach(names::add);
    }
    return names;
  }

  private String compute(Longhand longhand) {
    String name = longhand.name();
    Winner winner = cascade(name);
    String specified = winner == null ? "unset" : specified(winner.declaration());
    boolean inherits =
        specified.equals("inherit") || (longhand.isInherited() && specified.equals("unset"));
    String inherited = inherits ? inherited(name) : null;
    String value =
        inherited != null
            ? inherited
            : ComputedValues.compute(
                this,
                longhand,
                Declaration.isWideKeyword(specified) ? longhand.initial() : specified,
                winner == null ? null : winner.source().base());
    return name.equals("font-size")
        ? fitToFamily(value, inherits ? "100%" : specified)
        : ComputedValues.adjust(this, name, value);
  }

  /** Browsers set {@code monospace} smaller than other text, unless the page has chosen a size. */
  private String fitToFamily(String size, String specified) {
    boolean relative =
        specified.endsWith("%")
            || specified.endsWith("er")
            || (specified.endsWith("em") && !specified.endsWith("rem"));
    double scaleSoFar = (relative && parent != null) ? parent.fontScale : 1;
    if (Double.isNaN(scaleSoFar)
        || !(relative || (Ascii.isAlpha(specified.charAt(0)) && !specified.endsWith(")")))) {
      return size;
    }
    fontScale = value("font-family").equals("monospace") ? MONOSPACE_SCALE : 1;
    return CssText.number(Quantity.pixels(size, 0) * fontScale / scaleSoFar) + "px";
  }

  /** The value with its variables substituted: {@code unset} if that leaves it invalid. */
  private String specified(Declaration declaration) {
    Property property = declaration.unparsedAs();
    if (property == null) {
      return declaration.value();
    }
    String text = Variables.substitute(declaration.value(), this::variable);
    List<Declaration> parts =
        text == null
            ? List.of()
            : Declaration.parse(property.name(), Tokenizer.tokenize(text), false, false);
    return parts.stream()
        .filter(
            part -> part.name().equals(declaration.name()) && !part.value().startsWith("revert"))
        .map(Declaration::value)
        .findFirst()
        .orElse("unset");
  }

  private @Nullable String variable(String name) {
    String value = Declaration.isCustom(name) ? value(name) : INVALID;
    return value.equals(INVALID) ? null : value;
  }

  private String computeCustom(String name) {
    DeclarationBlock registration =
        resolver.rulesOf(resolver.document()).index().registration(name);
    Declaration initial = registration == null ? null : registration.get("initial-value");
    Winner winner = cascade(name);
    String specified = winner == null ? "unset" : winner.declaration().value();
    String value = null;
    if (!Declaration.isWideKeyword(specified)) {
      // A reference back to this property finds it invalid, which ends a cycle.
      values.put(name, INVALID);
      value = resolver.substitute(specified, this::variable);
    } else if (specified.equals("inherit")
        || (specified.equals("unset")
            && (registration == null || !registration.valueOf("inherits").equals("false")))) {
      value = inherited(name);
    }
    return value != null ? value : initial == null ? INVALID : initial.value();
  }

  private @Nullable Winner cascade(String name) {
    String logical = LogicalProperties.logicalFor(name, this);
    List<MatchedBlock> sources = matched();
    Winner winner = strongest(sources, name, logical);
    while (winner != null
        && winner.declaration().value().startsWith("revert")
        && Declaration.isWideKeyword(winner.declaration().value())) {
      MatchedBlock reverting = winner.source();
      boolean layerOnly = winner.declaration().value().equals("revert-layer");
      sources =
          sources.stream()
              .filter(
                  source ->
                      layerOnly
                          ? !source.sharesLayerWith(reverting)
                          : source.author() != reverting.author())
              .toList();
      winner = strongest(sources, name, logical);
    }
    return winner;
  }

  private static @Nullable Winner strongest(
      List<MatchedBlock> sources, String name, @Nullable String logical) {
    Winner best = null;
    for (MatchedBlock source : sources) {
      Declaration declaration =
          logical == null ? source.block().get(name) : source.block().strongerOf(name, logical);
      if (declaration == null) {
        continue;
      }
      boolean important = declaration.important();
      if (best == null
          || (important == best.declaration().important()
              ? source.beats(best.source(), important)
              : important)) {
        best = new Winner(declaration, source);
      }
    }
    return best;
  }

  private List<MatchedBlock> matched() {
    if (matched == null) {
      matched = RuleMatcher.match(resolver, element, root, pseudo);
    }
    return matched;
  }
}
