package dev.pollard.webapi.timing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Starts animations, and lists a page's running and paused ones. */
public final class Animations {
  private static final SparseField<Page, Set<Animation>> CURRENT = new SparseField<>();

  private Animations() {}

  public static Animation animate(
      Element target, Page realm, @Nullable Object keyframes, Object durationOrOptions) {
    Page page = Objects.requireNonNullElse(Page.of(target), realm);
    Animation animation =
        new Animation(page, new KeyframeEffect(page, target, keyframes, durationOrOptions));
    if (durationOrOptions instanceof KeyframeAnimationOptions options) {
      animation.setId(options.getId());
    }
    animation.play();
    return animation;
  }

  public static List<Animation> getAnimations(Element element, GetAnimationsOptions options) {
    return select(element, options.getSubtree() ? element::contains : element::equals);
  }

  public static List<Animation> getAnimations(Document document) {
    return select(document, document::contains);
  }

  private static List<Animation> select(Node scope, Predicate<@Nullable Node> test) {
    Page page = Page.of(scope);
    return page == null
        ? List.of()
        : current(page).stream().filter(animation -> test.test(animation.target())).toList();
  }

  static Set<Animation> current(Page page) {
    return CURRENT.getOrCreate(page, unused -> new LinkedHashSet<>());
  }
}
