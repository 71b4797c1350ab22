package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * Ties a {@code <style>} or {@code <link>} to its sheet. That of a {@code <style>} is made when
 * first asked for.
 */
public final class SheetOwner {
  private static final SparseField<Element, SheetOwner> OF_ELEMENT = new SparseField<>();

  private final Element element;
  private @Nullable Sheet sheet;
  private @Nullable StyleScope scope;
  private boolean explicitlyEnabled;

  private SheetOwner(Element element) {
    this.element = element;
  }

  public static SheetOwner of(Element element) {
    return OF_ELEMENT.getOrCreate(element, SheetOwner::new);
  }

  public static boolean canOwnSheet(Element element) {
    return Tree.is(element, "link")
        || Tree.is(element, "style")
        || (element.getLocalName().equals("style")
            && Namespaces.SVG.equals(element.getNamespaceURI()));
  }

  /** Notes that the element may have come into another tree, or to another place in its own. */
  public static void placed(Element element) {
    SheetOwner owner = OF_ELEMENT.get(element);
    if (owner != null && owner.scope != null) {
      owner.scope.forgetOwners();
      owner.scope = null;
    }
    StyleScope.ownerAdded(element);
  }

  /** Takes the element's sheet away, if it has one. */
  public static void dropSheet(Element element) {
    SheetOwner owner = OF_ELEMENT.get(element);
    if (owner != null && owner.sheet != null) {
      owner.sheet.setOwner(null);
      owner.sheet = null;
    }
    if (owner != null) {
      owner.changed();
    }
  }

  private void changed() {
    if (scope != null) {
      scope.changed();
    }
  }

  /** Passes the element's {@code media} attribute on to its sheet, if it has one. */
  public static void updateMedia(Element element) {
    SheetOwner owner = OF_ELEMENT.get(element);
    if (owner != null && owner.sheet != null) {
      owner.sheet.setOwner(element);
    }
  }

  void listedIn(StyleScope listing) {
    scope = listing;
  }

  public @Nullable Sheet sheet() {
    Sheet made = (sheet == null && element.isConnected()) ? fromText(element) : null;
    if (made != null) {
      sheet = made;
    }
    return sheet;
  }

  /** The sheet that the element would have if its markup were parsed again. Nothing is kept. */
  static @Nullable Sheet asWritten(Element element) {
    SheetOwner owner = OF_ELEMENT.get(element);
    return (owner != null && Tree.is(element, "link")) ? owner.sheet : fromText(element);
  }

  private static @Nullable Sheet fromText(Element element) {
    String type = Tree.attribute(element, "type");
    if (Tree.is(element, "link")
        || !(type == null || type.isEmpty() || Ascii.equalsIgnoreCase(type, "text/css"))) {
      return null;
    }
    boolean quirks = Tree.state(element).mode == DocumentState.Mode.QUIRKS;
    Sheet made = new Sheet(new Sheet.Source(null, null, quirks, true), Tree.childText(element));
    made.setOwner(element);
    return made;
  }

  /**
   * Notes that script has removed {@code disabled} from a link, which chooses an alternative sheet.
   */
  public void enableExplicitly() {
    explicitlyEnabled = true;
    changed();
  }

  static boolean isExplicitlyEnabled(Element element) {
    SheetOwner owner = OF_ELEMENT.get(element);
    return owner != null && owner.explicitlyEnabled;
  }

  public void setSheet(Sheet loaded) {
    dropSheet(element);
    sheet = loaded;
    loaded.setOwner(element);
  }
}
