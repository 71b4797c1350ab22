package dev.pollard.html.internal.animation;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.cascade.Animator;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.StyleTarget;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The animations of one element or pseudo-element, and the values that they give together. */
final class EffectStack {
  /** By the name of the pseudo-element, which is empty for the element itself. */
  private static final SparseField<Element, Map<String, EffectStack>> OF_ELEMENT =
      new SparseField<>();

  private final Transitions transitions = new Transitions();
  private final List<Animation> scripted = new ArrayList<>();
  private List<CSSAnimation> named = List.of();

  private EffectStack() {}

  static EffectStack of(Element element, @Nullable String pseudo) {
    return OF_ELEMENT
        .getOrCreate(element, unused -> new HashMap<>(2))
        .computeIfAbsent(pseudo == null ? "" : pseudo, unused -> new EffectStack());
  }

  static @Nullable EffectStack existing(Element element, @Nullable String pseudo) {
    Map<String, EffectStack> stacks = OF_ELEMENT.get(element);
    return stacks == null ? null : stacks.get(pseudo == null ? "" : pseudo);
  }

  /** Cancels the transitions and CSS animations of the element and its pseudo-elements. */
  static void cancelCss(Element element) {
    Map<String, EffectStack> stacks = OF_ELEMENT.get(element);
    if (stacks != null) {
      stacks.values().forEach(EffectStack::cancelCss);
    }
  }

  private void cancelCss() {
    transitions.cancelAll();
    named.forEach(Animation::cancel);
    named = List.of();
  }

  /** Notes whether an animation that script made has an effect now, or may have one later. */
  void list(Animation animation, boolean relevant) {
    if (!relevant) {
      scripted.remove(animation);
    } else if (!scripted.contains(animation)) {
      scripted.add(animation);
    }
  }

  /** Removes the finished animations that this one, having finished, hides entirely. */
  void removeReplacedBy(Animation animation, KeyframeEffect effect) {
    for (Animation earlier :
        List.copyOf(scripted.subList(0, Math.max(0, scripted.indexOf(animation))))) {
      if (earlier.getEffect() instanceof KeyframeEffect other
          && effect.properties().containsAll(other.properties())) {
        earlier.replace();
      }
    }
  }

  Animator.@Nullable Values update(
      DocumentTimeline timeline, StyleTarget target, @Nullable ComputedStyle before) {
    if (!target.isParentRendered()) {
      cancelCss();
    } else {
      transitions.update(timeline, target, before);
      boolean hidden = target.base().value("display").equals("none");
      if (hidden && !transitions.has("display")) {
        cancelCss();
      } else {
        named = CSSAnimation.update(timeline, target, named);
      }
    }
    Map<String, String> ofTransitions = new HashMap<>();
    Map<String, String> ofAnimations = new HashMap<>();
    transitions.all().forEach(transition -> transition.apply(target, ofTransitions));
    named.forEach(animation -> animation.apply(target, ofAnimations));
    scripted.forEach(animation -> animation.apply(target, ofAnimations));
    return ofTransitions.isEmpty() && ofAnimations.isEmpty()
        ? null
        : new Animator.Values(ofTransitions, ofAnimations);
  }
}
