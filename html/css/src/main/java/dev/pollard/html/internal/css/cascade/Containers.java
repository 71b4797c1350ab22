package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.html.internal.css.values.ContainerQuery;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The query containers of a document that have been asked about, with the sizes that layout gave.
 */
final class Containers {
  private final StyleResolver resolver;

  /** A container's size is null until it has a box. */
  private final Map<ElementStyle, @Nullable ContainerSize> sizes = new LinkedHashMap<>();

  Containers(StyleResolver resolver) {
    this.resolver = resolver;
  }

  static boolean isContainer(ComputedStyle style) {
    return style.cascade().get("container-type") != null
        || style.cascade().get("container-name") != null;
  }

  /**
   * Whether queries may get other answers from an element with the one style than with the other.
   */
  static boolean differ(ComputedStyle one, ComputedStyle other) {
    return one != other
        && (isContainer(one) || isContainer(other))
        && (one.inheritable() != other.inheritable()
            || !one.value("container").equals(other.value("container")));
  }

  boolean wereAsked() {
    return !sizes.isEmpty();
  }

  void forget(ElementStyle style) {
    sizes.remove(style);
  }

  /** Whether the query holds for the element, or for its pseudo-element. */
  boolean holds(ContainerQuery query, ElementStyle subject, @Nullable String pseudo) {
    boolean needsSize = query.needsWidth() || query.needsHeight();
    ElementStyle container =
        needsSize || !query.name().isEmpty()
            ? find(
                subject.containerFor(pseudo), query.name(), query.needsWidth(), query.needsHeight())
            : pseudo == null ? subject.parent() : subject;
    ContainerSize size =
        container == null ? null : needsSize ? sizeOf(container) : new ContainerSize(0, 0);
    if (container == null || size == null) {
      return false;
    }
    ComputedStyle style = container.style();
    return query.matches(
        new Device(size.width(), size.height(), 1, false),
        new StyleSurroundings(style, "", null),
        style::variable);
  }

  /** What {@code 100cqw} and {@code 100cqh} are, from the nearest possible container on. */
  ContainerSize unitsFrom(@Nullable ElementStyle nearest) {
    Device device = resolver.shared().context().device();
    ContainerSize wide = sizeOf(find(nearest, "", true, false));
    ContainerSize high = sizeOf(find(nearest, "", true, true));
    return new ContainerSize(
        wide == null ? device.viewportWidth() : wide.width(),
        high == null ? device.viewportHeight() : high.height());
  }

  private @Nullable ContainerSize sizeOf(@Nullable ElementStyle container) {
    return container == null ? null : sizes.putIfAbsent(container, null);
  }

  private static @Nullable ElementStyle find(
      @Nullable ElementStyle nearest, String name, boolean width, boolean height) {
    for (ElementStyle candidate = nearest;
        candidate != null;
        candidate = candidate.containerFor(null)) {
      List<String> types = Ascii.split(candidate.value("container-type"));
      boolean fits =
          types.contains("size") || (!height && (!width || types.contains("inline-size")));
      if (fits
          && (name.isEmpty()
              || Ascii.containsToken(
                  candidate.value("container-name"), CssText.identifier(name)))) {
        return candidate;
      }
    }
    return null;
  }

  /** Takes the sizes from layout, and gives the containers whose sizes have changed. */
  List<ElementStyle> resize(Function<Element, @Nullable ContainerSize> measure) {
    List<ElementStyle> changed = new ArrayList<>();
    for (ElementStyle container : List.copyOf(sizes.keySet())) {
      ContainerSize size = measure.apply(container.element());
      if (size != null && !container.value("container-type").startsWith("size")) {
        // Its height cannot be asked for, and changes with what the answers do.
        size = new ContainerSize(size.width(), 0);
      }
      if (!Objects.equals(sizes.put(container, size), size)) {
        changed.add(container);
      }
    }
    return changed;
  }
}
