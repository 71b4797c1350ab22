package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.dom.internal.selectors.InvalidSelectorException;
import dev.pollard.dom.internal.selectors.PseudoElement;
import dev.pollard.dom.internal.selectors.SelectorList;
import dev.pollard.dom.internal.selectors.SelectorParser;
import dev.pollard.html.internal.css.sheets.Declarations;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Property;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Shorthand;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The live, read-only declarations that {@code getComputedStyle} gives. */
public final class ComputedDeclarations implements Declarations {
  private final Element element;
  private final @Nullable String pseudo;
  private final boolean valid;

  /**
   * The pseudo-element is named with its colons. Text without one stands for the element itself,
   * except that {@code before} and {@code after} need none, as in Chromium.
   */
  public ComputedDeclarations(Element element, @Nullable String pseudoElement) {
    this.element = element;
    String text = Objects.requireNonNullElse(pseudoElement, "");
    boolean named = text.startsWith(":");
    pseudo = named ? pseudoName(text) : text.equals("before") || text.equals("after") ? text : null;
    valid = !named || pseudo != null;
  }

  /** The name of the one pseudo-element that the text is, without colons, or null. */
  public static @Nullable String pseudoName(String text) {
    try {
      SelectorList list =
          new SelectorParser(Map.of(), null, SelectorParser.DEFAULT_MAX_DEPTH)
              .parse(Tokenizer.tokenize(text));
      List<PseudoElement> path = list.members().get(0).pseudoElements();
      return path.size() == 1 && list.toString().equals("::" + path.get(0).name())
          ? path.get(0).name()
          : null;
    } catch (InvalidSelectorException e) {
      return null;
    }
  }

  private @Nullable ComputedStyle style() {
    ElementStyle style =
        valid ? DocumentStyles.of(Tree.document(element)).settledStyleOf(element) : null;
    return style == null ? null : pseudo == null ? style.style() : style.pseudoElement(pseudo);
  }

  @Override
  public List<String> names() {
    ComputedStyle style = style();
    return style == null ? List.of() : style.derived(Names.class, Names::of).all();
  }

  /** Kept with the style, since script goes through the names by index. */
  private record Names(List<String> all) {
    static Names of(ComputedStyle style) {
      return new Names(
          Stream.concat(
                  PropertyTable.longhands().stream().map(Longhand::name),
                  style.inheritable().customProperties().names().stream()
                      .filter(name -> style.variable(name) != null))
              .toList());
    }
  }

  @Override
  public String valueOf(String name) {
    Property property = PropertyTable.find(name);
    ComputedStyle style = property != null || Declaration.isCustom(name) ? style() : null;
    if (style == null) {
      return "";
    }
    // This shorthand leaves out a colour that is only the text's own.
    if (property == null || property.name().equals("text-decoration")) {
      return style.value(name);
    }
    List<String> values =
        property.longhands().stream()
            .map(part -> ResolvedValues.of(element, pseudo, style, part))
            .toList();
    return property instanceof Shorthand shorthand
        ? shorthand.serialize(values, true)
        : values.get(0);
  }

  @Override
  public DeclarationBlock block() {
    return new DeclarationBlock();
  }

  @Override
  public boolean quirks() {
    return false;
  }

  @Override
  public void edit(String operation, Edit change) {
    throw new DOMException(
        operation + ": a computed style is read-only", DOMException.NO_MODIFICATION_ALLOWED_ERROR);
  }
}
