package dev.pollard.html.internal.fonts;

import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Descriptors;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a face says about itself, by the names that script uses, and how well that fits some text.
 */
final class FontDescriptors {
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "style",
          "normal",
          "weight",
          "normal",
          "stretch",
          "normal",
          "unicodeRange",
          "U+0-10FFFF",
          "featureSettings",
          "normal",
          "display",
          "auto",
          "ascentOverride",
          "normal",
          "descentOverride",
          "normal",
          "lineGapOverride",
          "normal",
          "sizeAdjust",
          "100%");

  private static final int NORMAL = 400;
  private static final int BOLD = 700;

  private final Map<String, String> values = new HashMap<>(DEFAULTS);
  private String family = "";

  private static String cssName(String name) {
    String dashed = Ascii.toLower(name.replaceAll("[A-Z]", "-$0"));
    return name.equals("featureSettings") || !dashed.contains("-") ? "font-" + dashed : dashed;
  }

  String get(String name) {
    return values.getOrDefault(name, family);
  }

  /** Returns whether the value was valid. */
  boolean set(String name, String value) {
    if (name.equals("family")) {
      setFamily(value);
      return true;
    }
    String canonical = Descriptors.canonical(cssName(name), value);
    if (canonical != null) {
      values.put(name, canonical);
    }
    return canonical != null;
  }

  void setFamily(String name) {
    Value value = new Value(name);
    family = value.isString() ? value.string() : name;
  }

  /** Returns the name of one that is invalid, or null. */
  @Nullable String setAll(FontFaceDescriptors given) {
    Map<String, String> all =
        Map.of(
            "style",
            given.getStyle(),
            "weight",
            given.getWeight(),
            "stretch",
            given.getStretch(),
            "unicodeRange",
            given.getUnicodeRange(),
            "featureSettings",
            given.getFeatureSettings(),
            "display",
            given.getDisplay(),
            "ascentOverride",
            given.getAscentOverride(),
            "descentOverride",
            given.getDescentOverride(),
            "lineGapOverride",
            given.getLineGapOverride(),
            "sizeAdjust",
            given.getSizeAdjust());
    return all.keySet().stream()
        .sorted()
        .filter(name -> !set(name, all.getOrDefault(name, "")))
        .findFirst()
        .orElse(null);
  }

  void setAll(DeclarationBlock rule) {
    family = new Value(rule.valueOf("font-family")).string();
    for (String name : DEFAULTS.keySet()) {
      Declaration declaration = rule.get(cssName(name));
      if (declaration != null) {
        values.put(name, declaration.value());
      }
    }
  }

  boolean isItalic() {
    return !get("style").equals("normal");
  }

  /** The nearest to the wanted weight in the face's range of weights. */
  int weightNear(int wanted) {
    int[] range =
        new Value(get("weight"))
            .parts().stream()
                .mapToInt(
                    part -> part.isNumber() ? (int) part.number() : part.is("bold") ? BOLD : NORMAL)
                .sorted()
                .toArray();
    return Math.max(range[0], Math.min(wanted, range[range.length - 1]));
  }

  int weight() {
    return weightNear(NORMAL);
  }

  /** How poorly the face fits: zero for a perfect fit. */
  int distanceFrom(FontSpec font) {
    return font.distanceTo(weightNear(font.weight()), isItalic());
  }

  boolean coversAnyOf(String text) {
    return Descriptors.ranges(get("unicodeRange")).stream()
        .anyMatch(
            range -> text.codePoints().anyMatch(c -> c >= range.first() && c <= range.last()));
  }
}
