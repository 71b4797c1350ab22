package dev.pollard.webdriver.internal.page;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_SELECTOR;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.webdriver.internal.protocol.Parameters;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A <a href="https://w3c.github.io/webdriver/#locator-strategies">way to find elements</a>. */
public record Locator(String strategy, String selector) {
  public static Locator of(Parameters body) {
    return new Locator(body.string("using"), body.string("value"));
  }

  /** The matches below the root. With {@code firstOnly}, the rest may be left out. */
  public List<Element> find(ParentNode root, boolean firstOnly) {
    try {
      Stream<Element> matches = matches(root, firstOnly);
      return (firstOnly ? matches.limit(1) : matches).toList();
    } catch (DOMException | IllegalArgumentException e) {
      throw INVALID_SELECTOR.because(String.valueOf(e.getMessage()));
    }
  }

  private Stream<Element> matches(ParentNode root, boolean firstOnly) {
    return switch (strategy) {
      // chromedriver reads a tag name as a selector too, and some suites rely on that.
      case "css selector", "tag name" ->
          firstOnly
              ? Stream.ofNullable(root.querySelector(selector))
              : root.querySelectorAll(selector).stream();
      case "link text" -> links(root, selector::equals);
      case "partial link text" -> links(root, text -> text.contains(selector));
      case "xpath" -> root.selectXPath(selector).stream().map(this::requireElement);
      default -> throw INVALID_ARGUMENT.because("there is no locator \"" + strategy + '"');
    };
  }

  private static Stream<Element> links(ParentNode root, Predicate<String> wanted) {
    Visibility visibility = new Visibility();
    return root.querySelectorAll("a").stream()
        .filter(link -> wanted.test(VisibleText.of(link, visibility).strip()));
  }

  private Element requireElement(Node node) {
    if (node instanceof Element element) {
      return element;
    }
    throw INVALID_SELECTOR.because(this + " selects a " + node.getNodeName() + ", not an element");
  }

  @Override
  public String toString() {
    return "the " + strategy + " \"" + selector + '"';
  }
}
