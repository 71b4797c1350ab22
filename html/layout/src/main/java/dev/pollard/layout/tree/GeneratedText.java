package dev.pollard.layout.tree;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of {@code ::before}, {@code ::after} and list markers. */
final class GeneratedText {
  /** Counters are not kept, so each is as wide as one digit. */
  private static final String COUNTER = "0";

  private GeneratedText() {}

  static String of(ComputedStyle style, Element element) {
    StringBuilder text = new StringBuilder();
    for (Value part : style.get(PropertyTable.longhand("content")).parts()) {
      if (part.is("/")) {
        break;
      }
      text.append(textOf(part, element));
    }
    return text.toString();
  }

  private static String textOf(Value part, Element element) {
    if (part.isString()) {
      return part.string();
    } else if (part.function().equals("attr") && !part.arguments().isEmpty()) {
      return Objects.requireNonNullElse(element.getAttribute(part.arguments().get(0).string()), "");
    } else if (part.function().startsWith("counter")) {
      return COUNTER;
    }
    return part.is("open-quote") ? "“" : part.is("close-quote") ? "”" : "";
  }

  /** The text of a marker that is inside its item, or null if it is a symbol. */
  static @Nullable String ofMarker(Value type) {
    if (type.isString()) {
      return type.string();
    }
    return Set.of("disc", "circle", "square").contains(type.text())
            || type.text().startsWith("disclosure")
        ? null
        : COUNTER + ". ";
  }
}
