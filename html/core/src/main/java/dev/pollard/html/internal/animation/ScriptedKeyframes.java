package dev.pollard.html.internal.animation;

import dev.pollard.html.internal.css.ScriptedStyles;
import dev.pollard.html.internal.css.interpolation.Easing;
import dev.pollard.html.internal.css.interpolation.Interpolation;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.ParsedText;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/web-animations/#processing-a-keyframes-argument">Reads</a> the
 * keyframes that script gives.
 */
final class ScriptedKeyframes {
  private static final Set<String> COMPOSITES = Set.of("auto", "replace", "add", "accumulate");

  /** A keyframe whose offset may be missing. */
  private static final class Draft {
    @Nullable Double offset;
    String easing = "linear";
    String composite = "auto";
    final Map<String, String> values = new TreeMap<>();
  }

  private final Realm realm;

  private ScriptedKeyframes(Realm realm) {
    this.realm = realm;
  }

  /** Reads either form: a list of frames, or one object with a list for each property. */
  static List<Keyframe> read(Realm realm, @Nullable Object given) {
    if (!(given instanceof ScriptObject object)) {
      return List.of();
    }
    ScriptedKeyframes reader = new ScriptedKeyframes(realm);
    return finish(
        isList(object)
            ? object.toList().stream().map(reader::frame).toList()
            : reader.byProperty(object));
  }

  private static boolean isList(@Nullable Object value) {
    return value instanceof ScriptObject object && object.get("length") != null;
  }

  private static List<@Nullable Object> asList(@Nullable Object value) {
    if (value instanceof ScriptObject list && isList(list)) {
      return list.toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  private static @Nullable String propertyNamed(String name) {
    String property =
        Declaration.isCustom(name)
            ? name
            : name.contains("-") || name.equals("float")
                ? null
                : ScriptedStyles.propertyNamed(name);
    return property != null && Interpolation.isAnimatable(property) ? property : null;
  }

  private Draft frame(@Nullable Object given) {
    Draft draft = new Draft();
    if (given instanceof ScriptObject frame) {
      frame.toMap().forEach((name, value) -> set(draft, name, value));
    } else if (given != null) {
      throw new IllegalArgumentException(
          "A keyframe must be an object, not " + realm.describe(given));
    }
    return draft;
  }

  private void set(Draft draft, String name, @Nullable Object value) {
    if (value == null) {
      return;
    }
    switch (name) {
      case "offset" -> draft.offset = realm.toNumber(value);
      case "easing" -> draft.easing = realm.toDomString(value);
      case "composite" -> draft.composite = realm.toDomString(value);
      default -> {
        if (propertyNamed(name) != null) {
          draft.values.put(name, realm.toDomString(value));
        }
      }
    }
  }

  private List<Draft> byProperty(ScriptObject object) {
    Map<String, @Nullable Object> members = object.toMap();
    Map<Double, Draft> byOffset = new TreeMap<>();
    members.forEach(
        (name, given) -> {
          List<@Nullable Object> values = propertyNamed(name) == null ? List.of() : asList(given);
          for (int i = 0; i < values.size(); i++) {
            set(
                byOffset.computeIfAbsent(
                    values.size() == 1 ? 1.0 : i / (values.size() - 1.0), unused -> new Draft()),
                name,
                values.get(i));
          }
        });
    List<Draft> drafts = List.copyOf(byOffset.values());
    for (String name : List.of("offset", "easing", "composite")) {
      List<@Nullable Object> values = asList(members.get(name));
      int count =
          name.equals("offset")
              ? Math.min(values.size(), drafts.size())
              : values.isEmpty() ? 0 : drafts.size();
      for (int i = 0; i < count; i++) {
        set(drafts.get(i), name, values.get(i % values.size()));
      }
    }
    if (members.get("offset") == null && !isEven(byOffset.keySet())) {
      byOffset.forEach((offset, draft) -> draft.offset = offset);
    }
    return drafts;
  }

  private static boolean isEven(Set<Double> offsets) {
    int index = 0;
    for (double offset : offsets) {
      if (offsets.size() > 1 && offset != index++ / (offsets.size() - 1.0)) {
        return false;
      }
    }
    return true;
  }

  private static List<Keyframe> finish(List<Draft> drafts) {
    List<@Nullable Double> given = new ArrayList<>();
    double least = 0;
    for (Draft draft : drafts) {
      Double offset = draft.offset;
      if (offset != null && !(offset >= least && offset <= 1)) {
        throw new IllegalArgumentException(
            "The offsets of keyframes must rise from 0 to 1, and " + offset + " does not");
      }
      if (!COMPOSITES.contains(draft.composite)) {
        throw new IllegalArgumentException(
            "A keyframe's composite cannot be \"" + draft.composite + "\"");
      }
      least = offset == null ? least : offset;
      given.add(offset);
    }
    double[] offsets = Easing.spreadEvenly(given);
    return IntStream.range(0, offsets.length)
        .mapToObj(i -> finish(drafts.get(i), offsets[i]))
        .toList();
  }

  /** The names are in alphabetical order, which puts most shorthands before their longhands. */
  private static Keyframe finish(Draft draft, double offset) {
    DeclarationBlock block = new DeclarationBlock();
    Map<String, String> valid = new TreeMap<>();
    draft.values.forEach(
        (name, value) -> {
          List<Declaration> parsed =
              ParsedText.declarations(Objects.requireNonNull(propertyNamed(name)), value, false);
          block.append(parsed);
          if (!parsed.isEmpty()) {
            valid.put(name, parsed.size() == 1 ? parsed.get(0).value() : value);
          }
        });
    return new Keyframe(
        draft.offset, offset, Timing.easing(draft.easing), draft.composite, block, valid);
  }
}
