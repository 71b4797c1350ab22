package dev.pollard.html.internal.custom;

import dev.pollard.html.custom.ElementInternals;
import dev.pollard.html.internal.forms.CustomControl;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of {@link ElementInternals} that only script has a use for. */
public final class ScriptedInternals {
  /** The ARIA defaults. There is no accessibility tree, so they are only kept for reading back. */
  private static final SparseField<ElementInternals, Map<String, Object>> SEMANTICS =
      new SparseField<>();

  private ScriptedInternals() {}

  public static void setFormValue(
      ElementInternals internals, @Nullable Object value, @Nullable Object state) {
    CustomControl.require("setFormValue", Internals.targetOf(internals)).setValue(value, state);
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // A name has one type in the IDL.
  public static <T> @Nullable T get(ElementInternals internals, String name) {
    Map<String, Object> semantics = SEMANTICS.get(internals);
    return semantics == null ? null : (T) semantics.get(name);
  }

  public static void set(ElementInternals internals, String name, @Nullable Object value) {
    SEMANTICS.getOrCreate(internals, unused -> new HashMap<>()).compute(name, (key, old) -> value);
  }
}
