package dev.pollard.html.css;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.SupportsCondition;

/** The functions of the web's {@code CSS} namespace. */
public final class CSS {
  private CSS() {}

  /** The text as an identifier, safe to use in a selector: {@code "#" + CSS.escape(id)}. */
  public static String escape(String text) {
    return CssText.identifier(text);
  }

  /**
   * Whether Pollard knows the property and takes the value for it. The properties that layout
   * ignores, such as {@code zoom}, count as unknown.
   */
  public static boolean supports(String property, String value) {
    return SupportsCondition.works(
        Declaration.parse(property, Tokenizer.tokenize(value), false, false));
  }

  /** Whether an {@code @supports} rule with this condition would apply. */
  public static boolean supports(String condition) {
    return SupportsCondition.holds(Tokenizer.tokenize(condition));
  }
}
