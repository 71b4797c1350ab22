package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.session.Session.Kind.READS;

import dev.pollard.dom.Element;
import dev.pollard.html.css.Styles;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.layout.Layout;
import dev.pollard.layout.Rectangle;
import dev.pollard.webdriver.internal.page.AccessibleName;
import dev.pollard.webdriver.internal.page.Roles;
import dev.pollard.webdriver.internal.page.Visibility;
import dev.pollard.webdriver.internal.page.VisibleText;
import dev.pollard.webdriver.internal.protocol.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands that read an <a href="https://w3c.github.io/webdriver/#state">element</a>. */
final class ElementState {
  private static final Set<String> BOOLEAN_ATTRIBUTES =
      Set.of(
          "allowfullscreen async autofocus autoplay checked controls default defer disabled formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed selected"
              .split(" "));
  private static final Pattern OPAQUE_COLOUR = Pattern.compile("^rgb\\((\\d+, \\d+, \\d+)\\)$");
  private static final Pattern COLOUR_PROPERTY =
      Pattern.compile("((background|outline|border-(top|right|bottom|left))-)?color");

  private ElementState() {}

  static void addTo(Routes routes) {
    add(routes, "name", ElementState::tagName);
    add(routes, "text", element -> VisibleText.of(element, new Visibility()));
    add(routes, "displayed", element -> new Visibility().isDisplayed(element));
    add(routes, "selected", element -> element.matches(":checked"));
    add(routes, "enabled", ElementState::isEnabled);
    add(routes, "rect", ElementState::rect);
    add(routes, "computedrole", Roles::of);
    add(routes, "computedlabel", AccessibleName::of);
    routes.answer("GET element/*/attribute/*", READS, ElementState::attribute);
    routes.answer("GET element/*/property/*", READS, ElementState::property);
    routes.answer("GET element/*/css/*", READS, ElementState::cssValue);
  }

  private static void add(Routes routes, String name, Function<Element, Object> reading) {
    routes.answer("GET element/*/" + name, READS, call -> reading.apply(call.element()));
  }

  private static String tagName(Element element) {
    return element instanceof HTMLElement ? element.getLocalName() : element.getTagName();
  }

  static boolean isEnabled(Element element) {
    return !element.matches(":disabled, select:disabled :is(option, optgroup)");
  }

  private static Object rect(Element element) {
    Rectangle box = Objects.requireNonNullElse(Layout.boxOf(element), new Rectangle(0, 0, 0, 0));
    Rectangle viewport = Layout.viewportOf(Objects.requireNonNull(element.getOwnerDocument()));
    // chromedriver rounds the size, but not the place.
    return Map.of(
        "x", Json.number(box.getX() + viewport.getX()),
        "y", Json.number(box.getY() + viewport.getY()),
        "width", Math.round(box.getWidth()),
        "height", Math.round(box.getHeight()));
  }

  private static @Nullable Object attribute(Call call) {
    String value = call.element().getAttribute(call.name());
    return value != null && BOOLEAN_ATTRIBUTES.contains(call.name().toLowerCase(Locale.ROOT))
        ? "true"
        : value;
  }

  private static @Nullable Object property(Call call) {
    return new ScriptRun(call)
        .run("return arguments[0][arguments[1]]", List.of(call.element(), call.name()), false);
  }

  /** chromedriver gives the main colours as {@code rgba}, and suites compare with that. */
  private static Object cssValue(Call call) {
    String property = Pattern.compile("(?<=[a-z])(?=[A-Z])").matcher(call.name()).replaceAll("-");
    property = call.name().startsWith("--") ? call.name() : property.toLowerCase(Locale.ROOT);
    String value = Styles.computed(call.element()).getPropertyValue(property);
    return COLOUR_PROPERTY.matcher(property).matches()
        ? OPAQUE_COLOUR.matcher(value).replaceFirst("rgba($1, 1)")
        : value;
  }
}
