package dev.pollard.html.css;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.Html;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.cascade.StyleListener;
import dev.pollard.html.internal.css.cascade.StyleResolver;
import dev.pollard.html.internal.elements.Hovering;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Cached styles equal fresh ones, and a change restyles only what it concerns. */
class StyleCacheTest {
  private static final List<String> NAMES =
      Ascii.split("div div p span li slot input fieldset legend form");
  private static final List<String> CONDITIONS =
      List.of(
          ".a",
          ".a",
          ".b",
          ".c",
          "#x",
          "[title]",
          "[title=b]",
          "div",
          "p",
          "*",
          ":first-child",
          ":last-child",
          ":only-child",
          ":nth-child(2n)",
          ":nth-last-child(2)",
          ":first-of-type",
          ":last-of-type",
          ":nth-child(2 of .a)",
          ":empty",
          ":checked",
          ":indeterminate",
          ":disabled",
          ":invalid",
          ":focus",
          ":focus-within",
          ":hover",
          ":lang(b)",
          ":dir(rtl)",
          ":not(.a)",
          ":is(.a .b)",
          ":not(.b + *)",
          ":is(.c ~ *)",
          ":has(.a)",
          ":has(> :checked)",
          ":has(+ .b)",
          ":has(~ p .c)",
          ":has(:empty)",
          ":has(> :last-child.a)",
          ":has(:is(.a .b))",
          ":has(:disabled)",
          ":has(:lang(b))",
          ":host(.a)");
  private static final List<String> COMBINATORS = List.of(" ", " > ", " + ", " ~ ");
  private static final List<String> ENDINGS =
      List.of("", "", "", "", "", "::before", "::slotted(.a)", "::part(b)");
  private static final List<String> DECLARATIONS =
      List.of(
          "z-index: N",
          "order: N",
          "width: Nem",
          "font-size: 1N0%",
          "color: #00N",
          "--v: Npx",
          "height: var(--v)",
          "display: flex",
          "display: contents",
          "z-index: inherit",
          "order: N !important",
          "content: 'N'",
          "margin-inline-start: Npx");
  private static final List<String> PROPERTIES =
      Ascii.split("z-index order width height font-size color display content margin-left --v");
  private static final List<String> ATTRIBUTES =
      Ascii.split("class class class id title lang dir slot name part disabled required type");
  private static final List<String> VALUES =
      List.of("a", "b", "c", "a b", "x", "rtl", "radio", "checkbox");

  private Random random = new Random(0);

  @Test
  void cachedStylesEqualFreshOnesAfterRandomChanges() {
    for (int seed = Integer.getInteger("firstSeed", 0);
        seed < Integer.getInteger("seeds", 60);
        seed++) {
      random = new Random(seed);
      Document document = Html.parse("<!doctype html><style>" + rules(12) + "</style><div></div>");
      for (int step = 0; step < 60; step++) {
        for (int i = random.nextInt(3); i >= 0; i--) {
          change(document);
        }
        compare(document, "seed " + seed + ", step " + step);
      }
    }
  }

  private void compare(Document document, String when) {
    StyleResolver fresh = new StyleResolver(document);
    boolean all = random.nextBoolean();
    for (Element element : elements(document)) {
      if (all || random.nextBoolean()) {
        assertEquals(
            describe(fresh.styleOf(element)),
            describe(DocumentStyles.of(document).styleOf(element)),
            () -> when + ": " + element);
      }
    }
  }

  private static List<String> describe(@Nullable ElementStyle style) {
    return style == null
        ? List.of()
        : PROPERTIES.stream()
            .map(
                name ->
                    name
                        + ": "
                        + style.value(name)
                        + " / "
                        + style.pseudoElement("before").value(name))
            .toList();
  }

  private static List<Element> elements(Document document) {
    List<Element> elements = new ArrayList<>();
    for (Node node = document.getBody();
        node != null;
        node = Traversal.nextShadowIncluding(node, document.getBody())) {
      if (node instanceof Element element && !Tree.is(element, "style")) {
        elements.add(element);
      }
    }
    return elements;
  }

  private void change(Document document) {
    List<Element> elements = elements(document);
    Element element = pick(elements);
    Element other = pick(elements);
    boolean isBody = element == document.getBody();
    switch (random.nextInt(16)) {
      case 0, 1, 2, 3, 4 -> {
        Element added = document.createElement(pick(NAMES));
        added.setAttribute(pick(ATTRIBUTES), pick(VALUES));
        if (isBody || random.nextInt(3) == 0) {
          element.append(added);
        } else if (random.nextBoolean()) {
          element.before(added);
        } else {
          element.after(added);
        }
      }
      case 5 -> {
        if (!isBody) {
          element.remove();
        }
      }
      case 6 -> {
        if (!Traversal.isShadowIncludingInclusiveAncestor(element, other)) {
          if (random.nextBoolean()) {
            other.prepend(element);
          } else {
            other.moveBefore(element, null);
          }
        }
      }
      case 7, 8, 9 -> element.setAttribute(pick(ATTRIBUTES), pick(VALUES));
      case 10 -> element.removeAttribute(pick(ATTRIBUTES));
      case 11 -> element.setAttribute("style", declaration());
      case 12 -> changeState(elements);
      case 13 -> {
        if (element.getLastChild() instanceof Text text) {
          text.setData("");
        } else {
          element.append("text");
        }
      }
      case 14 -> {
        if (Tree.is(element, "div") && element.getShadowRoot() == null) {
          element
              .attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.OPEN).build())
              .setInnerHTML(
                  "<style>" + rules(4) + "</style><p part=b><slot><span></span></slot></p>");
        }
      }
      default -> changeSheet(Objects.requireNonNull(Styles.sheets(element.getRootNode()).item(0)));
    }
  }

  private void changeState(List<Element> elements) {
    Hovering.moveTo(pick(elements));
    for (Element element : elements) {
      if (element instanceof HTMLInputElement input) {
        switch (random.nextInt(4)) {
          case 0 -> input.setChecked(!input.getChecked());
          case 1 -> input.setValue(random.nextBoolean() ? "" : "text");
          case 2 -> input.focus();
          default -> {}
        }
      }
    }
  }

  private void changeSheet(CSSStyleSheet sheet) {
    switch (random.nextInt(3)) {
      case 0 -> sheet.insertRule(rules(1));
      case 1 -> sheet.setDisabled(random.nextInt(4) == 0);
      default -> {
        if (sheet.getCssRules().item(0) instanceof CSSStyleRule rule) {
          rule.getStyle().setCssText(declaration());
        }
      }
    }
  }

  private String rules(int count) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < count; i++) {
      boolean scoped = random.nextInt(8) == 0;
      out.append(
          scoped ? "@scope (" + pick(CONDITIONS) + ") to (" + pick(CONDITIONS) + ") { " : "");
      out.append(pick(CONDITIONS));
      for (int more = random.nextInt(3); more > 0; more--) {
        out.append(pick(COMBINATORS)).append(pick(CONDITIONS));
      }
      out.append(pick(ENDINGS)).append(" { ").append(declaration()).append(scoped ? " } }" : " }");
    }
    return out.toString();
  }

  private String declaration() {
    return pick(DECLARATIONS).replace("N", Integer.toString(random.nextInt(10)));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void likeElementsShareOneStyle() {
    Document document =
        Html.parse(
            "<style>li { color: red }</style><ul style='height: 1px'><li></ul><ul><li></ul>");
    List<ComputedStyle> styles =
        document.querySelectorAll("li").stream().map(StyleCacheTest::styleOf).toList();
    assertSame(styles.get(0), styles.get(1));
  }

  @Test
  void appendingARowRestylesOnlyTheRowBeforeIt() {
    Document document =
        Html.parse(
            "<style>li:nth-child(odd) { order: 1 } li:last-child { order: 2 } li + li { top: 0 }</style><ul><li><li><li id=last></ul>");
    List<Element> restyled = listenTo(document);
    Element last = document.getElementById("last");
    last.after(document.createElement("li"));
    DocumentStyles.of(document).update();
    assertEquals(List.of(last), restyled);
  }

  @Test
  void resizingAParentLeavesItsChildrenAlone() {
    Document document = Html.parse("<ul style='color: red'><li><li></ul>");
    List<Element> restyled = listenTo(document);
    Element list = document.querySelector("ul");
    Styles.inline(list).setProperty("height", "10px");
    DocumentStyles.of(document).update();
    assertEquals(List.of(list), restyled);
  }

  private static List<Element> listenTo(Document document) {
    List<Element> restyled = new ArrayList<>();
    elements(document).forEach(StyleCacheTest::styleOf);
    DocumentStyles.of(document)
        .addListener(
            new StyleListener() {
              @Override
              public void styleChanged(Element element) {
                restyled.add(element);
              }
            });
    return restyled;
  }

  private static ComputedStyle styleOf(Element element) {
    return Objects.requireNonNull(DocumentStyles.of(element.getOwnerDocument()).styleOf(element))
        .style();
  }
}
