package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.Slot;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ties a {@code <style>} or {@code <link>} to its sheet. That of a {@code <style>} is made when
 * first asked for.
 */
public final class SheetOwner {
  private static final Slot<SheetOwner> SLOT = new Slot<>();

  private final Element element;
  private @Nullable Sheet sheet;
  private @Nullable StyleScope scope;

  private SheetOwner(Element element) {
    this.element = element;
  }

  public static SheetOwner of(Element element) {
    return SLOT.getOrCreate(element, SheetOwner::new);
  }

  public static boolean canOwnSheet(Element element) {
    return Tree.is(element, "link")
        || Tree.is(element, "style")
        || (element.getLocalName().equals("style")
            && Namespaces.SVG.equals(element.getNamespaceURI()));
  }

  /** Whether the element's {@code rel} has the keyword. */
  public static boolean hasRelation(Element element, String keyword) {
    String relations = Tree.attribute(element, "rel");
    return relations != null && Ascii.containsTokenIgnoreCase(relations, keyword);
  }

  /** Notes that the element may have come into another tree, or to another place in its own. */
  public static void placed(Element element) {
    SheetOwner owner = SLOT.get(element);
    if (owner != null && owner.scope != null) {
      owner.scope.forgetOwners();
      owner.scope = null;
    }
    StyleScope.ownerAdded(element);
  }

  /** Takes the element's sheet away, if it has one. */
  public static void dropSheet(Element element) {
    SheetOwner owner = SLOT.get(element);
    if (owner != null && owner.sheet != null) {
      owner.sheet.setOwnerNode(null);
      owner.sheet = null;
    }
  }

  /** Passes the element's {@code media} attribute on to its sheet, if it has one. */
  public static void updateMedia(Element element) {
    SheetOwner owner = SLOT.get(element);
    if (owner != null && owner.sheet != null) {
      owner.sheet.setMedia(Objects.requireNonNullElse(Tree.attribute(element, "media"), ""));
    }
  }

  void listedIn(StyleScope listing) {
    scope = listing;
  }

  public @Nullable Sheet sheet() {
    if (sheet == null && element.isConnected() && !Tree.is(element, "link") && isCss()) {
      DocumentState state = Tree.state(element);
      Sheet.Source source =
          new Sheet.Source(null, null, state.mode == DocumentState.Mode.QUIRKS, true);
      setSheet(new Sheet(source, Tree.childText(element)));
    }
    return sheet;
  }

  public void setSheet(Sheet loaded) {
    dropSheet(element);
    sheet = loaded;
    loaded.setOwnerNode(element);
    updateMedia(element);
  }

  private boolean isCss() {
    String type = Tree.attribute(element, "type");
    return type == null || type.isEmpty() || Ascii.equalsIgnoreCase(type, "text/css");
  }
}
