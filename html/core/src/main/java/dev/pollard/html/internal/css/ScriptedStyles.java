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

  private static String camelCase(String property) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < property.length(); i++) {
      char c = property.charAt(i);
      name.append(c == '-' ? Ascii.toUpper(property.charAt(++i)) : c);
    }
    return name.toString();
  }

  public static @Nullable String getNamed(CSSStyleDeclaration style, String name) {
    String property = PROPERTIES.get(name);
    if (property == null && style.getParentRule() instanceof CSSFontFaceRule) {
      property = FONT_DESCRIPTORS.get(name);
    }
    return property == null ? null : style.getPropertyValue(property);
  }

  public static void setNamed(CSSStyleDeclaration style, String name, String value) {
    String property = PROPERTIES.get(name);
    if (property != null) {
      style.setProperty(property, value);
    }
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
