package dev.pollard.html.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLStyleElement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CSSStyleSheetTest {
  private static CSSStyleSheet sheet(String css) {
    return Html.parse("<style>" + css + "</style>").getStyleSheets().item(0);
  }

  @Test
  void keepsValidRulesAndSerializesThem() {
    CSSStyleSheet sheet =
        sheet(
            """
            @charset "utf-8"; @layer a,b; @import 'x.css' layer(a) print; @namespace s url(u);
            s|a{color:red;bogus:1} a:bogus{} @import 'late.css'; @bogus{} @media PRINT{b{top:0}}
            i{top:0;&>b{top:1px}left:0} @keyframes k{from,50%{top:0}} @font-face{src:url(f)}
            """);
    assertThat(sheet.getCssRules().stream().map(CSSRule::getCssText))
        .containsExactly(
            "@layer a, b;",
            "@import url(\"x.css\") layer(a) print;",
            "@namespace s url(\"u\");",
            "s|a { color: red; }",
            "@media print {\n  b { top: 0px; }\n}",
            "i {\n  top: 0px;\n  & > b { top: 1px; }\n  left: 0px;\n}",
            "@keyframes k {\n  0%, 50% { top: 0px; }\n}",
            "@font-face { src: url(\"f\"); }");
  }

  @Test
  void changesToRulesReachComputedStyles() {
    CSSStyleSheet sheet = sheet("a {order: 1}");
    CSSStyleDeclaration body = Styles.computed(sheet.getOwnerNode().getOwnerDocument().getBody());
    CSSStyleRule rule = (CSSStyleRule) sheet.getCssRules().item(0);
    List<String> seen = new ArrayList<>();
    for (Runnable change :
        List.<Runnable>of(
            () -> {},
            () -> rule.setSelectorText("body"),
            () -> rule.getStyle().setProperty("order", "2"),
            () -> sheet.insertRule("body {order: 3}", 1),
            () -> sheet.deleteRule(1),
            () -> sheet.getMedia().setMediaText("print"))) {
      change.run();
      seen.add(body.getPropertyValue("order"));
    }
    assertThat(seen).containsExactly("0", "1", "2", "3", "2", "0");
  }

  @Test
  void badInsertionsSayWhyAndChangeNothing() {
    CSSStyleSheet sheet = sheet("a {}");
    assertThatThrownBy(() -> sheet.insertRule("b {}", 2))
        .hasToString("IndexSizeError: insertRule: index 2 is past the end of 1 rules");
    assertThatThrownBy(() -> sheet.insertRule("b {} c {}", 0))
        .hasToString("SyntaxError: insertRule: \"b {} c {}\" is not one valid rule");
    assertThatThrownBy(() -> sheet.insertRule("@import 'x'", 1))
        .hasMessageContaining("cannot stand at index 1");
    assertThatThrownBy(() -> sheet.replaceSync(""))
        .hasMessage("replaceSync: only a constructed sheet can be replaced");
    assertThat(sheet.getCssRules()).hasSize(1);
  }

  @Test
  void styleElementGetsANewSheetWithNewText() {
    CSSStyleSheet old = sheet("a {}");
    HTMLStyleElement style = (HTMLStyleElement) old.getOwnerNode();
    style.append("b {}");
    assertThat(old.getOwnerNode()).isNull();
    assertThat(style.getSheet().getCssRules()).hasSize(2);
  }

  @Test
  void deeplyNestedRulesAreCutOff() {
    assertThat(
            sheet("a{".repeat(20_000))
                .getCssRules()
                .item(0)
                .getCssText()
                .chars()
                .filter(c -> c == '{'))
        .hasSize(65);
  }

  @Test
  void inlineStyleAndItsAttributeFollowEachOther() {
    HTMLElement p = Html.parse("<p style='COLOR:#f00'>").querySelector("p", HTMLElement.class);
    p.getStyle().setProperty("top", "wrong");
    assertThat(p.getAttribute("style")).isEqualTo("COLOR:#f00");
    p.getStyle().setProperty("margin", "0 auto", "important");
    assertThat(p.getAttribute("style"))
        .isEqualTo("color: rgb(255, 0, 0); margin: 0px auto !important;");
    p.setAttribute("style", "top: 1px");
    assertThat(p.getStyle()).containsExactly("top");
  }

  @Test
  void supportsKnowsPropertiesAndSelectors() {
    assertThat(CSS.supports("display", "grid")).isTrue();
    assertThat(CSS.supports("display: gird")).isFalse();
    assertThat(CSS.supports("selector(:has(a))")).isTrue();
    assertThat(CSS.supports("selector(:is(:bogus))")).isFalse();
  }

  @Test
  void descriptorThatIsNamedLikeAShorthandIsWrittenBackWhole() {
    String rule = "@font-face { font-family: a; font-variant: small-caps; }";
    HTMLStyleElement style =
        Html.parse("<style>" + rule).querySelector("style", HTMLStyleElement.class);

    assertThat(style.getSheet().getCssRules().item(0).getCssText()).isEqualTo(rule);
  }
}
