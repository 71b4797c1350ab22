package dev.pollard.html.internal.animation;

import dev.pollard.html.internal.css.ScriptedStyles;
import dev.pollard.html.internal.css.interpolation.Easing;
import dev.pollard.html.internal.css.interpolation.Interpolation;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The values at one point of an animation.
 *
 * @param givenOffset the offset as script gave it, if it did
 * @param composite {@code auto} for that of the effect
 * @param written the values under the names that script used, for {@code getKeyframes}
 */
record Keyframe(
    @Nullable Double givenOffset,
    double offset,
    Easing easing,
    String composite,
    DeclarationBlock block,
    Map<String, String> written) {
  /** A keyframe that CSS made. */
  static Keyframe of(double offset, Easing easing, String composite, DeclarationBlock block) {
    Map<String, String> written = new TreeMap<>();
    block.all().stream()
        .filter(declaration -> Interpolation.isAnimatable(declaration.name()))
        .forEach(
            declaration ->
                written.put(ScriptedStyles.attributeFor(declaration.name()), declaration.value()));
    return new Keyframe(offset, offset, easing, composite, block, written);
  }

  Map<String, @Nullable Object> describe() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("offset", givenOffset);
    members.put("easing", easing.toString());
    members.put("composite", composite);
    members.putAll(written);
    members.put("computedOffset", offset);
    return members;
  }
}
