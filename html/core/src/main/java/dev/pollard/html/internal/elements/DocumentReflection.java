package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.html.elements.HTMLBodyElement;
import dev.pollard.html.elements.HTMLHtmlElement;
import dev.pollard.html.internal.reflect.Reflect;

/** The members of a document that stand for attributes of its root or its body. */
public final class DocumentReflection {

  private DocumentReflection() {}

  public static String getDir(Document document) {
    return document.getDocumentElement() instanceof HTMLHtmlElement root ? root.getDir() : "";
  }

  public static void setDir(Document document, String dir) {
    if (document.getDocumentElement() instanceof HTMLHtmlElement root) {
      root.setDir(dir);
    }
  }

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
