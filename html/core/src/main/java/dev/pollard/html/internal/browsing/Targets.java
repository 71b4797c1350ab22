package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.window.ConsoleMessage;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#the-rules-for-choosing-a-navigable">Chooses the
 * context</a> that a link, a form or {@code window.open} navigates.
 */
final class Targets {
  private Targets() {}

  /** An element's own target if it has one, or else the one in the document's {@code <base>}. */
  static String nameFor(Element element, @Nullable String own) {
    String name = own;
    // Browsers treat an empty target as none, though the standard does not.
    if (name == null || name.isEmpty()) {
      Element base =
          Traversal.find(
              Tree.document(element), e -> Tree.is(e, "base") && Tree.hasAttribute(e, "target"));
      name = base == null ? "" : Objects.requireNonNullElse(Tree.attribute(base, "target"), "");
    }
    boolean danglingMarkup =
        name.contains("<") && name.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r');
    return danglingMarkup ? "_blank" : name;
  }

  /** The context of that name, which may be a new popup. Null if the page may not have it. */
  static @Nullable BrowsingContext choose(Page source, String name, boolean noOpener) {
    BrowsingContext existing = find(source, name, noOpener);
    if (existing == null) {
      return openPopup(source, Ascii.equalsIgnoreCase(name, "_blank") ? "" : name, noOpener);
    }
    return mayNavigate(source, existing) ? existing : null;
  }

  static @Nullable BrowsingContext find(Page source, String name, boolean noOpener) {
    BrowsingContext own = source.context();
    return switch (Ascii.toLower(name)) {
      case "", "_self" -> own;
      case "_parent" -> Objects.requireNonNullElse(own.parent(), own);
      case "_top" -> own.top();
      case "_blank" -> null;
      default ->
          Stream.concat(
                  own.inclusiveAncestors(),
                  noOpener ? Stream.empty() : source.group().topLevel().stream())
              .flatMap(root -> root.inclusiveDescendants().stream())
              .filter(
                  each -> each.name().equals(name) && !each.isClosed() && mayNavigate(source, each))
              .findFirst()
              .orElse(null);
    };
  }

  /** Whether the page is close enough to the context, and no sandbox forbids it. */
  static boolean mayNavigate(Page source, BrowsingContext target) {
    BrowsingContext own = source.context();
    if (target.inclusiveAncestors().anyMatch(outer -> outer == own)) {
      return true;
    }
    if (target == own.top()) {
      return !source.isSandboxed(Sandbox.TOP_NAVIGATION);
    }
    if (source.isSandboxed(Sandbox.NAVIGATION)) {
      return target.opener() == own;
    }
    return target.parent() == null
        || target
            .inclusiveAncestors()
            .anyMatch(outer -> outer.page().origin().equals(source.origin()));
  }

  private static @Nullable BrowsingContext openPopup(Page source, String name, boolean noOpener) {
    BrowsingGroup group = source.group();
    if (source.isSandboxed(Sandbox.POPUPS)
        || group.popups().size() >= group.options().getLimits().getMaxPopups()) {
      source.console(ConsoleMessage.Level.WARN, "A popup was blocked");
      return null;
    }
    BrowsingContext popup = BrowsingContext.createTopLevel(group, noOpener ? null : source, name);
    popup.inheritSandbox(source);
    return popup;
  }
}
