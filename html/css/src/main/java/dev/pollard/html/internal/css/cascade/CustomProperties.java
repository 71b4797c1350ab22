package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The computed custom properties of one style that holds inherited values. */
final class CustomProperties {
  /** What a property with no value is kept as. No CSS text holds a NUL. */
  private static final String INVALID = "\0";

  /** A longer chain of variables that refer to each other counts as a cycle. */
  private static final int MAX_REFERENCES = 64;

  /** The same for a chain that goes on through the variables of ancestors. */
  private static final int MAX_INHERITED_REFERENCES = 256;

  private final ComputedStyle style;
  private final Map<String, String> values = new HashMap<>();

  /** The properties that are being computed, each waiting for the next. */
  private final List<String> open = new ArrayList<>();

  private final Set<String> cyclic = new HashSet<>();

  /** In those of the root: how many properties are being computed, on any level. */
  private int openInTree;

  CustomProperties(ComputedStyle style) {
    this.style = style;
  }

  static boolean inherits(StyleContext context, String name) {
    DeclarationBlock registration = context.registrations().get(name);
    return registration == null || !registration.valueOf("inherits").equals("false");
  }

  static @Nullable String initial(StyleContext context, String name) {
    DeclarationBlock registration = context.registrations().get(name);
    Declaration initial = registration == null ? null : registration.get("initial-value");
    return initial == null ? null : initial.value();
  }

  /** The names that are declared here or for an ancestor, in alphabetical order. */
  Set<String> names() {
    Set<String> names = new TreeSet<>(style.context().registrations().keySet());
    for (CustomProperties level = this; level != null; level = level.parent()) {
      level.style.cascade().winners().keySet().stream()
          .filter(Declaration::isCustom)
          .forEach(names::add);
    }
    return names;
  }

  @Nullable String get(String name) {
    String value = values.get(name);
    if (value == null) {
      int waiting = open.indexOf(name);
      if (waiting >= 0 || open.size() > MAX_REFERENCES) {
        cyclic.addAll(open.subList(Math.max(0, waiting), open.size()));
        return null;
      }
      value = Objects.requireNonNullElse(compute(name), INVALID);
      values.put(name, value);
    }
    return value.equals(INVALID) ? null : value;
  }

  private @Nullable String compute(String name) {
    Cascade.Winner winner = style.cascade().get(name);
    String specified = winner == null ? "unset" : winner.declaration().value();
    String value = null;
    if (!Declaration.isWideKeyword(specified)) {
      CustomProperties root = style.ofRoot().customProperties();
      open.add(name);
      value =
          ++root.openInTree > MAX_INHERITED_REFERENCES
              ? null
              : Variables.substitute(specified, this::get);
      root.openInTree--;
      open.remove(open.size() - 1);
      value = cyclic.contains(name) ? null : value;
    } else if (specified.equals("inherit")
        || (specified.equals("unset") && inherits(style.context(), name))) {
      value = inherited(name);
    }
    return value != null ? value : initial(style.context(), name);
  }

  private @Nullable String inherited(String name) {
    // From the top down, so that the stack stays shallow however deep the tree is.
    Deque<CustomProperties> pending = new ArrayDeque<>();
    CustomProperties parent = parent();
    for (CustomProperties level = parent;
        level != null && !level.values.containsKey(name);
        level = level.parent()) {
      pending.push(level);
    }
    pending.forEach(level -> level.get(name));
    return parent == null ? null : parent.get(name);
  }

  private @Nullable CustomProperties parent() {
    ComputedStyle parent = style.parent();
    return parent == null ? null : parent.customProperties();
  }
}
