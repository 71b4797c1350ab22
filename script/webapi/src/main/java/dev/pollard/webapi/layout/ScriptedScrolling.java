package dev.pollard.webapi.layout;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.events.EventTarget;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Window;
import dev.pollard.layout.view.ScrollBehavior;
import dev.pollard.layout.view.ScrollIntoView;
import dev.pollard.layout.view.Scrolling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The members of <a href="https://drafts.csswg.org/cssom-view/">CSSOM View</a> that scroll an
 * element or a window.
 */
public final class ScriptedScrolling {
  private ScriptedScrolling() {}

  /** What scrolls for an element or a window. */
  private static Node subject(EventTarget target) {
    return target instanceof Window window
        ? Page.of(window).document()
        : Scrolling.subjectOf((Element) target);
  }

  private static double finite(double number) {
    return Double.isFinite(number) ? number : 0;
  }

  public static @Nullable Element getScrollingElement(Document document) {
    return Scrolling.scrollingElement(document);
  }

  public static int getScrollWidth(Element element) {
    return Measures.round(Scrolling.areaOf(subject(element)).width());
  }

  public static int getScrollHeight(Element element) {
    return Measures.round(Scrolling.areaOf(subject(element)).height());
  }

  public static double getScrollLeft(EventTarget target) {
    return Scrolling.offsetOf(subject(target)).x();
  }

  public static double getScrollTop(EventTarget target) {
    return Scrolling.offsetOf(subject(target)).y();
  }

  public static void setScrollLeft(Element element, double x) {
    scroll(element, x, getScrollTop(element));
  }

  public static void setScrollTop(Element element, double y) {
    scroll(element, getScrollLeft(element), y);
  }

  public static void scroll(EventTarget target, double x, double y) {
    Scrolling.scrollTo(subject(target), finite(x), finite(y), ScrollBehavior.AUTO);
  }

  public static void scroll(EventTarget target, ScrollToOptions options) {
    double x = Objects.requireNonNullElseGet(options.getLeft(), () -> getScrollLeft(target));
    double y = Objects.requireNonNullElseGet(options.getTop(), () -> getScrollTop(target));
    Scrolling.scrollTo(
        subject(target), finite(x), finite(y), ScrollBehavior.of(options.getBehavior()));
  }

  public static void scrollBy(EventTarget target, double dx, double dy) {
    Scrolling.scrollBy(subject(target), finite(dx), finite(dy), ScrollBehavior.AUTO);
  }

  public static void scrollBy(EventTarget target, ScrollToOptions options) {
    double dx = finite(Objects.requireNonNullElse(options.getLeft(), 0.0));
    double dy = finite(Objects.requireNonNullElse(options.getTop(), 0.0));
    Scrolling.scrollBy(subject(target), dx, dy, ScrollBehavior.of(options.getBehavior()));
  }

  public static void scrollIntoView(Element element, boolean toTop) {
    ScrollIntoView.scroll(element, toTop ? "start" : "end", "nearest", ScrollBehavior.AUTO);
  }

  public static void scrollIntoView(Element element, ScrollIntoViewOptions options) {
    ScrollIntoView.scroll(
        element, options.getBlock(), options.getInline(), ScrollBehavior.of(options.getBehavior()));
  }

  public static void scrollIntoViewIfNeeded(Element element, boolean centre) {
    String alignment = centre ? ScrollIntoView.IF_HIDDEN : "nearest";
    ScrollIntoView.scroll(element, alignment, alignment, ScrollBehavior.AUTO);
  }
}
