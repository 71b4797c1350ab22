package dev.pollard.html.internal.animation;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.internal.browsing.Page;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The members of elements and documents that start and list animations. */
public final class Animations {
  /** Transitions come first, then CSS animations, and then those that script made. */
  private static final Comparator<Animation> COMPOSITE_ORDER =
      Comparator.comparingInt(
          animation ->
              animation instanceof CSSTransition ? 0 : animation instanceof CSSAnimation ? 1 : 2);

  private Animations() {}

  public static Animation animate(
      Element target, Page realm, @Nullable Object keyframes, Object durationOrOptions) {
    Page page = Objects.requireNonNullElse(Page.of(target), realm);
    Animation animation =
        new Animation(page, new KeyframeEffect(realm, target, keyframes, durationOrOptions));
    if (durationOrOptions instanceof KeyframeAnimationOptions options) {
      animation.setId(options.getId());
    }
    animation.play();
    return animation;
  }

  public static DocumentTimeline getTimeline(Document document, Page realm) {
    return DocumentTimeline.of(Objects.requireNonNullElse(Page.of(document), realm));
  }

  public static List<Animation> getAnimations(Element element, GetAnimationsOptions options) {
    return select(
        element,
        effect ->
            options.getSubtree()
                ? element.contains(effect.getTarget())
                : effect.getTarget() == element && effect.pseudo() == null);
  }

  /** Those in a document or a shadow root. */
  public static List<Animation> getAnimations(Node root) {
    return select(root, effect -> root.contains(effect.getTarget()));
  }

  private static List<Animation> select(Node scope, Predicate<KeyframeEffect> test) {
    Page page = Page.of(scope);
    if (page == null) {
      return List.of();
    }
    DocumentTimeline timeline = DocumentTimeline.of(page);
    timeline.styles().styleRendered();
    return timeline.relevant().stream()
        .filter(
            animation ->
                animation.getEffect() instanceof KeyframeEffect effect && test.test(effect))
        .sorted(COMPOSITE_ORDER)
        .toList();
  }
}
