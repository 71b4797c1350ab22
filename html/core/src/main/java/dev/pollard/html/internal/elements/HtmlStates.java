package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.State;
import dev.pollard.html.elements.HTMLMetaElement;
import dev.pollard.html.internal.browsing.TargetElement;
import dev.pollard.html.internal.custom.CustomState;
import dev.pollard.html.internal.custom.CustomStateSet;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.Inertness;
import dev.pollard.html.internal.forms.FormStates;
import dev.pollard.html.media.HTMLMediaElement;
import dev.pollard.webidl.internal.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers the <a href="https://html.spec.whatwg.org/#pseudo-classes">pseudo-classes that HTML
 * defines</a>.
 */
final class HtmlStates extends ElementStates {
  private static final Predicate<Element> DECIDES_DIRECTION = Directionality::decides;

  @Override
  public boolean isIn(State state, Element element, MatchContext context) {
    return switch (state) {
      case ANY_LINK -> HyperlinkSteps.isLink(element);
      case TARGET -> TargetElement.of(context.document()) == element;
      case FOCUS -> Focus.isOn(element) && !Tree.is(element, "iframe");
      case FOCUS_VISIBLE -> Focus.focusedIn(context.document()) == element;
      case FOCUS_WITHIN ->
          context.once(state, () -> Focus.path(context.document())).contains(element);
      case HOVER ->
          context
              .once(state, () -> Hovering.sharingWith(Hovering.hoveredIn(context.document())))
              .contains(element);
      case ACTIVE ->
          context
              .once(state, () -> Hovering.sharingWith(Hovering.pressedIn(context.document())))
              .contains(element);
      case OPEN ->
          (Tree.is(element, "details") || Tree.is(element, "dialog"))
              && Tree.hasAttribute(element, "open");
      case MODAL -> Inertness.isModal(element);
      case POPOVER_OPEN -> Popovers.isShowing(element);
      case LTR -> !isRightToLeft(element, context);
      case RTL -> isRightToLeft(element, context);

      case PLAYING -> element instanceof HTMLMediaElement media && !media.getPaused();
      case PAUSED -> element instanceof HTMLMediaElement media && media.getPaused();
      case SEEKING -> element instanceof HTMLMediaElement media && media.getSeeking();
      case MUTED -> element instanceof HTMLMediaElement media && media.getMuted();

      case DEFINED -> CustomState.isDefined(element);

      default -> FormStates.isIn(state, element, context);
    };
  }

  @Override
  public List<@Nullable Element> singledOut(Document document) {
    Element focused = Focus.focusedIn(document);
    Element target = TargetElement.of(document);
    Element hovered = Hovering.hoveredIn(document);
    Element pressed = Hovering.pressedIn(document);
    return Arrays.asList(
        focused,
        target,
        hovered,
        pressed,
        Hovering.controlLabelledAround(hovered),
        Hovering.controlLabelledAround(pressed));
  }

  @Override
  public boolean hasCustomState(Element element, String name) {
    return CustomStateSet.has(element, name);
  }

  private static boolean isRightToLeft(Element element, MatchContext context) {
    Element decider = context.nearest(element, DECIDES_DIRECTION);
    return decider != null
        && context.once(decider, () -> Directionality.decidesRightToLeft(decider));
  }

  /** What the last {@code <meta http-equiv=content-language>} that names one language says. */
  @Override
  public @Nullable String defaultLanguage(MatchContext context) {
    return context.once(HtmlStates.class, () -> declaredLanguage(context.document())).orElse(null);
  }

  private static Optional<String> declaredLanguage(Document document) {
    Optional<String> language = Optional.empty();
    for (Element e = Traversal.nextElement(document, null);
        e != null;
        e = Traversal.nextElement(e, null)) {
      if (e instanceof HTMLMetaElement meta
          && Ascii.equalsIgnoreCase(meta.getHttpEquiv(), "content-language")
          && !meta.getContent().contains(",")
          && !Ascii.isBlank(meta.getContent())) {
        language = Optional.of(Ascii.split(meta.getContent()).get(0));
      }
    }
    return language;
  }
}
