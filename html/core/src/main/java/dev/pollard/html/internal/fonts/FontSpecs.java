package dev.pollard.html.internal.fonts;

import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.ParsedText;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.FontSpec;
import org.jspecify.annotations.Nullable;

/** Says which font a style or a {@code font} shorthand asks for. */
public final class FontSpecs {
  private static final int NORMAL = 400;
  private static final int BOLD = 700;

  private FontSpecs() {}

  public static FontSpec of(ComputedStyle style) {
    return new FontSpec(
        style.value("font-family"),
        style.fontSize(),
        weight(style.value("font-weight")),
        !style.value("font-style").equals("normal"));
  }

  /** The font of a shorthand without its size, or null if the text is invalid. */
  static @Nullable FontSpec parse(String shorthand) {
    DeclarationBlock block = new DeclarationBlock();
    block.append(ParsedText.declarations("font", shorthand, false));
    String families = block.valueOf("font-family");
    return families.isEmpty() || Declaration.isWideKeyword(families)
        ? null
        : new FontSpec(
            families,
            0,
            weight(block.valueOf("font-weight")),
            !block.valueOf("font-style").equals("normal"));
  }

  private static int weight(String text) {
    Value value = new Value(text);
    return value.isNumber() ? (int) value.number() : text.startsWith("bold") ? BOLD : NORMAL;
  }
}
