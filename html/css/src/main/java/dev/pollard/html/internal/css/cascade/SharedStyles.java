package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.LruCache;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives elements that have the same declarations and inherit the same values one {@link
 * ComputedStyle}. The tables are bounded; what they forget costs only some sharing.
 */
final class SharedStyles {
  private static final int CAPACITY = 8192;

  /** All that a style is computed from. Cascades and styles are compared by identity. */
  record Key(
      Cascade cascade,
      @Nullable ComputedStyle parent,
      Role role,
      @Nullable ContainerSize container) {}

  /** What a style belongs to, as far as that changes computed values. */
  enum Role {
    ROOT,
    ELEMENT,
    /** A child of a flex or grid container. */
    ITEM,
    /** {@code ::before} or {@code ::after}. */
    GENERATED,
    GENERATED_ITEM,
    /** The inherited values alone. */
    INHERITABLE
  }

  private record Cascades(Cascade all, Cascade inheritable) {}

  private final StyleContext context;
  private final LruCache<List<MatchedBlock>, Cascades> cascades = new LruCache<>(CAPACITY);
  private final LruCache<Map<String, Cascade.Winner>, Cascade> inheritables =
      new LruCache<>(CAPACITY);
  private final LruCache<Key, ComputedStyle> styles = new LruCache<>(2 * CAPACITY);

  SharedStyles(StyleContext context) {
    this.context = context;
  }

  StyleContext context() {
    return context;
  }

  /**
   * @param container asked for only if a value is in container units
   */
  ComputedStyle styleFor(
      List<MatchedBlock> matched,
      @Nullable ComputedStyle parent,
      Role role,
      Supplier<ContainerSize> container) {
    return styleFor(
        cascades.get(matched, blocks -> withInheritable(Cascade.of(blocks))),
        parent,
        role,
        container);
  }

  ComputedStyle styleFor(
      Cascade cascade,
      @Nullable ComputedStyle parent,
      Role role,
      Supplier<ContainerSize> container) {
    return styleFor(withInheritable(cascade), parent, role, container);
  }

  private Cascades withInheritable(Cascade all) {
    Cascade part = all.inheritable();
    return new Cascades(
        all, part == Cascade.EMPTY ? part : inheritables.get(part.winners(), unused -> part));
  }

  private ComputedStyle styleFor(
      Cascades cascades,
      @Nullable ComputedStyle parent,
      Role role,
      Supplier<ContainerSize> container) {
    ComputedStyle inherited = parent == null ? null : parent.inheritable();
    ContainerSize size = cascades.all.hasContainerUnits(inherited) ? container.get() : null;
    return styles.get(
        new Key(cascades.all, cascades.all.inheritsExplicitly() ? parent : inherited, role, size),
        key -> new ComputedStyle(context, key, inheritable(cascades.inheritable, inherited, size)));
  }

  private ComputedStyle inheritable(
      Cascade cascade, @Nullable ComputedStyle inherited, @Nullable ContainerSize size) {
    return inherited != null && cascade == Cascade.EMPTY
        ? inherited
        : styles.get(
            new Key(cascade, inherited, Role.INHERITABLE, size),
            key -> new ComputedStyle(context, key, null));
  }
}
