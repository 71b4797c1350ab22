package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.css.CSSFontFaceRule;
import dev.pollard.html.css.CSSStyleDeclaration;
import dev.pollard.html.css.CSSStyleSheet;
import dev.pollard.html.css.StyleSheetList;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.StyleResolver;
import dev.pollard.html.internal.css.sheets.Declarations;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.text.InnerText;
import dev.pollard.webidl.internal.Ascii;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of the CSSOM that only script needs. */
public final class ScriptedStyles {
  /**
   * Each property by its attribute names: {@code font-size}, {@code fontSize}, {@code webkitFlex}.
   */
  private static final Map<String, String> PROPERTIES = attributeNames();

  private static final Map<String, String> FONT_DESCRIPTORS =
      Map.of("src", "src", "unicodeRange", "unicode-range", "fontDisplay", "font-display");

  private ScriptedStyles() {}

  private static Map<String, String> attributeNames() {
    Map<String, String> names = new HashMap<>(Map.of("cssFloat", "float", "all", "all"));

    for (String property : PropertyTable.names()) {
      names.put(property, property);
      names.put(camelCase(property), property);
      if (property.startsWith("-webkit-")) {
        names.put(camelCase(property.substring(1)), property);
      }
    }
    return names;
  }

  /** The property that script spells so, or null. */
  public static @Nullable String propertyNamed(String attribute) {
    return PROPERTIES.get(attribute);
  }

  /** How script spells a property in a keyframe. */
  public static String attributeFor(String property) {
    return Declaration.isCustom(property)
        ? property
        : property.equals("float") ? "cssFloat" : camelCase(property);
  }

  private static String camelCase(String property) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < property.length(); i++) {
      char c = property.charAt(i);
      name.append(c == '-' ? Ascii.toUpper(property.charAt(++i)) : c);
    }
    return name.toString();
  }

  private static @Nullable String propertyNamed(CSSStyleDeclaration style, String name) {
    String property = PROPERTIES.get(name);
    return property == null && style.getParentRule() instanceof CSSFontFaceRule
        ? FONT_DESCRIPTORS.get(name)
        : property;
  }

  public static @Nullable String getNamed(CSSStyleDeclaration style, String name) {
    String property = propertyNamed(style, name);
    return property == null ? null : style.getPropertyValue(property);
  }

  public static void setNamed(CSSStyleDeclaration style, String name, String value) {
    String property = propertyNamed(style, name);
    if (property != null) {
      setProperty(style, property, value, "");
    }
  }

  /**
   * Unlike Java's method, this drops unknown declarations from a {@code style} attribute, as
   * browsers do.
   */
  public static void setProperty(
      CSSStyleDeclaration style, String property, String value, String priority) {
    Declarations declarations = Objects.requireNonNull(Declarations.BEHIND.get(style));
    declarations.edit("setProperty", declarations.setting(property, value, priority));
  }

  public static String removeProperty(CSSStyleDeclaration style, String property) {
    String value = style.getPropertyValue(property);
    Objects.requireNonNull(Declarations.BEHIND.get(style))
        .edit("removeProperty", block -> block.remove(property));
    return value;
  }

  public static Collection<String> supportedNames(CSSStyleDeclaration style) {
    return PROPERTIES.keySet().stream()
        .filter(name -> Ascii.isLower(name.charAt(0)) && name.indexOf('-') < 0)
        .sorted()
        .toList();
  }

  public static StyleSheetList getStyleSheets(Node root) {
    return Styles.sheets(root);
  }

  public static List<CSSStyleSheet> getAdoptedStyleSheets(Node root) {
    return Styles.adoptedSheets(root);
  }

  public static void setAdoptedStyleSheets(Node root, List<CSSStyleSheet> sheets) {
    Styles.adoptSheets(root, sheets);
  }

  public static boolean checkVisibility(Element element, CheckVisibilityOptions options) {
    StyleResolver resolver = DocumentStyles.of(Tree.document(element)).resolver();
    ElementStyle style = resolver.styleOf(element);
    if (style == null || !InnerText.hasBox(resolver, element)) {
      return false;
    }
    if ((options.getVisibilityProperty() || options.getCheckVisibilityCSS())
        && !style.value("visibility").equals("visible")) {
      return false;
    }
    return !(options.getOpacityProperty() || options.getCheckOpacity())
        || Stream.iterate(style, Objects::nonNull, ElementStyle::parent)
            .noneMatch(each -> each.value("opacity").equals("0"));
  }

  public static CompletableFuture<CSSStyleSheet> replace(CSSStyleSheet sheet, String text) {
    sheet.replaceSync(text);
    return CompletableFuture.completedFuture(sheet);
  }

  public static int addRule(CSSStyleSheet sheet, String selector, String style) {
    return addRule(sheet, selector, style, sheet.getCssRules().getLength());
  }

  public static int addRule(CSSStyleSheet sheet, String selector, String style, int index) {
    sheet.insertRule(selector + " { " + style + " }", index);
    return -1;
  }
}
