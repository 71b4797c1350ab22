package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLAnchorElement;
import dev.pollard.html.elements.HTMLBodyElement;
import dev.pollard.html.elements.HTMLEmbedElement;
import dev.pollard.html.elements.HTMLHtmlElement;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.Slot;
import java.util.List;

/** What HTML adds to every document, an XML one too, beyond its head, body and title. */
public final class DocumentMembers {
  private static final Slot<Boolean> DESIGN_MODE = new Slot<>();
  private static final Slot<HTMLCollection<HTMLEmbedElement>> EMBEDS = new Slot<>();
  private static final Slot<HTMLCollection<HTMLAnchorElement>> ANCHORS = new Slot<>();
  private static final Slot<HTMLCollection<Element>> APPLETS = new Slot<>();
  private static final Slot<HTMLAllCollection> ALL = new Slot<>();

  private DocumentMembers() {}

  public static String getDir(Document document) {
    return document.getDocumentElement() instanceof HTMLHtmlElement root ? root.getDir() : "";
  }

  public static void setDir(Document document, String dir) {
    if (document.getDocumentElement() instanceof HTMLHtmlElement root) {
      root.setDir(dir);
    }
  }

  static boolean isInDesignMode(Document document) {
    return DESIGN_MODE.get(document) != null;
  }

  public static String getDesignMode(Document document) {
    return isInDesignMode(document) ? "on" : "off";
  }

  public static void setDesignMode(Document document, String mode) {
    if (Ascii.equalsIgnoreCase(mode, "on")) {
      DESIGN_MODE.set(document, true);
    } else if (Ascii.equalsIgnoreCase(mode, "off")) {
      DESIGN_MODE.set(document, null);
    }
  }

  public static HTMLCollection<HTMLEmbedElement> getEmbeds(Document document) {
    return EMBEDS.getOrCreate(document, d -> d.getElementsByType(HTMLEmbedElement.class));
  }

  public static HTMLCollection<HTMLAnchorElement> getAnchors(Document document) {
    return ANCHORS.getOrCreate(
        document,
        d ->
            Tree.collection(
                NodeSource.descendants(
                    d,
                    HTMLAnchorElement.class,
                    a -> Tree.hasAttribute(a, "name"),
                    Generations.ID_OR_NAME)));
  }

  /** Always empty, as the standard has it. */
  public static HTMLCollection<Element> getApplets(Document document) {
    return APPLETS.getOrCreate(
        document, d -> Tree.collection(NodeSource.<Element>fixed(List.of())));
  }

  public static HTMLAllCollection getAll(Document document) {
    return ALL.getOrCreate(document, HTMLAllCollection::new);
  }

  /**
   * {@code clear}, {@code captureEvents} and {@code releaseEvents}, which the standard keeps idle.
   */
  public static void doNothing(Document document) {}

  public static String getFgColor(Document document) {
    return color(document, "text");
  }

  public static void setFgColor(Document document, String color) {
    setColor(document, "text", color);
  }

  public static String getLinkColor(Document document) {
    return color(document, "link");
  }

  public static void setLinkColor(Document document, String color) {
    setColor(document, "link", color);
  }

  public static String getVlinkColor(Document document) {
    return color(document, "vlink");
  }

  public static void setVlinkColor(Document document, String color) {
    setColor(document, "vlink", color);
  }

  public static String getAlinkColor(Document document) {
    return color(document, "alink");
  }

  public static void setAlinkColor(Document document, String color) {
    setColor(document, "alink", color);
  }

  public static String getBgColor(Document document) {
    return color(document, "bgcolor");
  }

  public static void setBgColor(Document document, String color) {
    setColor(document, "bgcolor", color);
  }

  private static String color(Document document, String attribute) {
    return document.getBody() instanceof HTMLBodyElement body
        ? Reflect.getString(body, attribute)
        : "";
  }

  private static void setColor(Document document, String attribute, String color) {
    if (document.getBody() instanceof HTMLBodyElement body) {
      Reflect.setString(body, attribute, color);
    }
  }
}
