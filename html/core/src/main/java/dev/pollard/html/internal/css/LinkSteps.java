package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.SheetOwner;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Starts and ends the loading of a <a
 * href="https://html.spec.whatwg.org/#link-type-stylesheet">linked sheet</a>.
 */
final class LinkSteps extends SheetOwnerSteps {
  private static final Set<String> RELOADING =
      Set.of("href", "rel", "type", "crossorigin", "disabled", "as");
  private static final SparseField<Element, Boolean> BY_PARSER = new SparseField<>();

  @Override
  void changed(Element element, String attribute, @Nullable String value) {
    if (attribute.equals("disabled") && value == null) {
      SheetOwner.of(element).enableExplicitly();
    }
    if (RELOADING.contains(attribute)) {
      update(element);
    }
  }

  @Override
  public void parsingStarted(Element element) {
    if (Tree.state(element).window != null) {
      BY_PARSER.set(element, true);
    }
  }

  /** A sheet stays until its successor has loaded, so that the page is never without one. */
  @Override
  void update(Element link) {
    if (!wantsSheet(link) || !Tree.hasRel(link, "stylesheet")) {
      SheetOwner.dropSheet(link);
    }
    if (Tree.state(link).global instanceof Page page) {
      boolean byParser = BY_PARSER.get(link) != null;
      BY_PARSER.set(link, null);
      SheetLoad.cancel(link);
      String href = Objects.requireNonNullElse(Tree.attribute(link, "href"), "");
      UrlRecord url =
          (Ascii.isBlank(href) || !wantsSheet(link)) ? null : DocumentURLs.parse(link, href);
      if (url != null) {
        SheetLoad.ofLink(page, link, url, byParser);
      } else {
        SheetOwner.dropSheet(link);
      }
    }
  }

  private static boolean wantsSheet(Element link) {
    if (Tree.state(link).window == null) {
      return false;
    }
    String type = Objects.requireNonNullElse(Tree.attribute(link, "type"), "");
    boolean preloads =
        Tree.hasRel(link, "preload")
            && Ascii.equalsIgnoreCase(
                Objects.requireNonNullElse(Tree.attribute(link, "as"), ""), "style");
    return link.isConnected()
        && (preloads || Tree.hasRel(link, "stylesheet"))
        && !Tree.hasAttribute(link, "disabled")
        && (type.isEmpty() || Ascii.startsWithIgnoreCase(Ascii.strip(type), "text/css", 0));
  }
}
