package dev.pollard.fuzz;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.html.css.CSSRule;
import dev.pollard.html.css.CSSStyleDeclaration;
import dev.pollard.html.css.Styles;
import java.util.Objects;

/** Takes a style sheet, which is parsed, written out and applied to a page. */
public final class CssTarget {
  private CssTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String css = Check.text(input);
    Document page = Html.parse("<!doctype html><style></style><p id=a class=b>x<b>y</b>");
    Element style = Objects.requireNonNull(page.querySelector("style"));
    Element paragraph = Objects.requireNonNull(page.querySelector("p"));
    style.setTextContent(css);
    paragraph.setAttribute("style", css);
    Objects.requireNonNull(Styles.sheetOf(style)).getCssRules().forEach(CSSRule::getCssText);
    CSSStyleDeclaration computed = Styles.computed(paragraph);
    for (String name : Styles.inline(paragraph)) {
      computed.getPropertyValue(name);
    }
    Styles.inline(paragraph).setProperty("order", "1");
    if (!Styles.inline((Element) paragraph.cloneNode(false))
        .getPropertyValue("order")
        .equals("1")) {
      throw new AssertionError("a declaration that was kept has swallowed the one after it");
    }
    paragraph.getInnerText();
  }
}
