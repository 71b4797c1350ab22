package dev.pollard.webdriver.internal.page;

import static dev.pollard.webdriver.internal.page.ShownTree.is;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import dev.pollard.html.css.CSS;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLLabelElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element's <a href="https://w3c.github.io/accname/">accessible name</a>. */
public final class AccessibleName {
  private static final Set<String> NAMED_BY_CONTENT =
      Set.of(
          "button cell checkbox columnheader gridcell heading link menuitem menuitemcheckbox menuitemradio option radio rowheader switch tab tooltip treeitem"
              .split(" "));

  private AccessibleName() {}

  public static String of(Element element) {
    Stream<Supplier<@Nullable String>> sources =
        Stream.of(
            () -> textOf(labelledBy(element), null),
            () -> element.getAttribute("aria-label"),
            () -> textOf(labels(element), element),
            () -> ownText(element),
            () -> isNamedByContent(element) ? textOf(Stream.of(element), null) : null,
            () -> element.getAttribute("title"),
            () -> element.getAttribute("placeholder"));
    return sources
        .map(source -> Objects.requireNonNullElse(source.get(), "").replaceAll("\\s+", " ").strip())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static boolean isNamedByContent(Element element) {
    return is(element, "summary") || NAMED_BY_CONTENT.contains(Roles.of(element));
  }

  private static Stream<Element> labelledBy(Element element) {
    String ids = Objects.requireNonNullElse(element.getAttribute("aria-labelledby"), "");
    return Pattern.compile("\\s+")
        .splitAsStream(ids.strip())
        .filter(id -> !id.isEmpty())
        .flatMap(id -> Stream.ofNullable(rootOf(element).querySelector("#" + CSS.escape(id))));
  }

  private static Stream<Element> labels(Element element) {
    Element caption = element.querySelector(":scope > :is(legend, caption, figcaption, title)");
    return caption != null
        ? Stream.of(caption)
        : rootOf(element).querySelectorAll("label").stream()
            .filter(label -> label instanceof HTMLLabelElement own && own.getControl() == element);
  }

  private static ParentNode rootOf(Element element) {
    return (ParentNode) element.getRootNode();
  }

  /** The text that an attribute gives to an image or a button. */
  private static @Nullable String ownText(Element element) {
    if (element.matches("img, area, input[type=image i]")) {
      return element.getAttribute("alt");
    }
    if (!(element instanceof HTMLInputElement input)) {
      return null;
    }
    String value = input.getAttribute("value");
    return switch (input.getType()) {
      case "submit" -> Objects.requireNonNullElse(value, "Submit");
      case "reset" -> Objects.requireNonNullElse(value, "Reset");
      case "button" -> value;
      default -> null;
    };
  }

  /** The text inside the elements, without what is hidden and without the control being named. */
  private static String textOf(Stream<Element> elements, @Nullable Element control) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    elements.forEach(
        element -> {
          pending.addAll(ShownTree.children(element));
          pending.add(" ");
        });
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Element element && element != control) {
        List<?> parts = partsOf(element);
        for (int i = parts.size() - 1; i >= 0; i--) {
          pending.push(parts.get(i));
        }
      } else if (next instanceof Text node) {
        text.append(node.getData());
      } else if (next instanceof String string) {
        text.append(string);
      }
    }
    return text.toString();
  }

  /** The strings and nodes that stand for an element inside a name. */
  private static List<?> partsOf(Element element) {
    String display = ShownTree.style(element, "display");
    if (display.equals("none") || element.matches("[aria-hidden=true]")) {
      return List.of();
    }
    String own =
        element.hasAttribute("aria-label") ? element.getAttribute("aria-label") : ownText(element);
    if (own != null) {
      return List.of(" " + own + " ");
    }
    List<Object> parts = new ArrayList<>(ShownTree.children(element));
    if (!display.equals("inline") || is(element, "br")) {
      parts.add(0, " ");
      parts.add(" ");
    }
    return parts;
  }
}
