package dev.pollard.html.internal.forms.values;

import org.jspecify.annotations.Nullable;

/** The content attributes of a control, which is all that the rules for values need of it. */
@FunctionalInterface
public interface Attributes {
  /** The attribute's value, or null if it is absent. */
  @Nullable String get(String name);
}
