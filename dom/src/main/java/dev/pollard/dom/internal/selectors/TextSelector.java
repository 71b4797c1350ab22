package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * jsoup's {@code :contains()}, {@code :matches()} and their kin, which search an element's text.
 */
final class TextSelector extends SimpleSelector {
  private final String written;
  private final Function<Element, String> text;
  private final Pattern pattern;

  TextSelector(String written, Function<Element, String> text, Pattern pattern) {
    this.written = written;
    this.text = text;
    this.pattern = pattern;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    if (element.getFirstElementChild() == null) {
      return isIn(element);
    }
    // In "div:contains(x) a", each link asks about the same ancestors.
    Map<Element, Boolean> answers = context.once(this, HashMap::new);
    return answers.computeIfAbsent(element, this::isIn);
  }

  private boolean isIn(Element element) {
    return pattern.matcher(text.apply(element)).find();
  }

  @Override
  public String toString() {
    return written;
  }
}
