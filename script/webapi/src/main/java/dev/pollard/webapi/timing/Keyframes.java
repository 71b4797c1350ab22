package dev.pollard.webapi.timing;

import dev.pollard.html.css.CSSStyleDeclaration;
import dev.pollard.html.internal.css.ScriptedStyles;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.scripting.ScriptValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that an animation takes each property through, in order. Offsets are not kept. */
final class Keyframes {
  private static final Set<String> NOT_PROPERTIES = Set.of("offset", "easing", "composite");

  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** Reads either form: a list of frames, or one object with a list for each property. */
  Keyframes(Realm realm, @Nullable Object given) {
    if (!(given instanceof ScriptValue object)) {
      return;
    }
    for (Object frame : isList(object) ? object.toList() : List.of(object)) {
      if (frame instanceof ScriptValue properties) {
        properties.toMap().forEach((name, value) -> add(realm, name, value));
      }
    }
  }

  private static boolean isList(ScriptValue value) {
    return value.get("length") != null;
  }

  private void add(Realm realm, String name, @Nullable Object value) {
    String property = name.startsWith("--") ? name : ScriptedStyles.propertyNamed(name);
    if (property != null && value != null && !NOT_PROPERTIES.contains(name)) {
      values
          .computeIfAbsent(property, unused -> new ArrayList<>())
          .addAll(
              value instanceof ScriptValue list && isList(list)
                  ? realm.toDomStrings(list)
                  : List.of(realm.toDomString(value)));
    }
  }

  /** Sets each property to the value that is nearest to a progress from 0 to 1. */
  void apply(CSSStyleDeclaration style, double progress) {
    values.forEach(
        (property, steps) -> {
          // A single value is the end; the start is what the element has anyway.
          int skipped = steps.size() == 1 ? 1 : 0;
          int index = (int) Math.round(progress * (steps.size() + skipped - 1)) - skipped;
          if (index >= 0 && index < steps.size()) {
            style.setProperty(property, steps.get(index));
          }
        });
  }
}
