package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.events.MouseEvent;
import dev.pollard.events.internal.Activation;
import dev.pollard.html.elements.Hyperlink;
import dev.pollard.html.elements.SVGAElement;
import dev.pollard.html.internal.browsing.Hyperlinks;
import org.jspecify.annotations.Nullable;

/** A click on a link follows it. */
public final class HyperlinkSteps implements ElementSteps<Element>, ElementSteps.ClickOnly {
  /** Whether the element is an {@code <a>} or an {@code <area>} with somewhere to go. */
  public static boolean isLink(Element element) {
    if (element instanceof SVGAElement) {
      return Tree.hasAttribute(element, "href") || element.hasAttributeNS(Namespaces.XLINK, "href");
    }
    return element instanceof Hyperlink && Tree.hasAttribute(element, "href");
  }

  @Override
  public @Nullable Activation activation(Element link) {
    return isLink(link) ? click -> follow(link, click) : null;
  }

  private static void follow(Element link, Event click) {
    Pings.send(link);
    Hyperlinks.follow(link, asksForNewWindow(click));
  }

  /** Control, Meta and Shift do, but only in a user's hands. */
  private static boolean asksForNewWindow(Event click) {
    return click.isTrusted()
        && click instanceof MouseEvent mouse
        && (mouse.getCtrlKey() || mouse.getMetaKey() || mouse.getShiftKey());
  }
}
