package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.html.css.Styles;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlineStylesTest {
  private static String styleOf(String css, String paragraph) {
    Document page = Html.parse("<!DOCTYPE html><style>" + css + "</style>" + paragraph);
    Html.inlineStyles(page);
    return page.select("p").attr("style");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          .a{color:#F00} p{color:blue; margin:0 auto}          => margin:0 auto; color:#F00
          p{color:red!important} .a{color:blue}                => color:red !important
          p{margin:0} .a{margin-top:1px} *{margin-left:2px}    => margin:0; margin-top:1px
          p{mso-line-height-rule:exactly; -x-y: 1}             => mso-line-height-rule:exactly; -x-y: 1
          p{background:#fff; background:linear-gradient(red,blue)} => background:#fff; background:linear-gradient(red,blue)
          p{color:red} .a{color:no-such}                       => color:red; color:no-such
          p{color:red} @layer x{.a{color:blue}}                => color:red
          @layer y,x; @layer x{p{color:red}} @layer y{.a{color:blue}} => color:red
          p, p.a{color:{{brand}}}                              => color:{{brand}}
          p{color:red} p:nope, .a{color:blue}                  => color:red
          """)
  void followsTheCascadeAndKeepsValuesAsWritten(String css, String style) {
    assertThat(styleOf(css, "<p class=a>")).isEqualTo(style);
  }

  @Test
  void theAttributeBeatsAllButWhatIsImportant() {
    assertThat(styleOf("p{color:red;top:0;left:0!important}", "<p style='color:blue;left:1px;'>"))
        .isEqualTo("top:0; color:blue;left:1px; left:0 !important");
  }

  @Test
  void whatCannotBeInlinedStaysAndGoesOnWinning() {
    assertThat(
            Html.inlineStyles(
                """
                <style>
                a, a:hover { color: red }
                #x { color: green }
                .ExternalClass { width: 100% }
                @font-face { font-family: F }
                @media (max-width: 600px) { a { color: blue; top: 0 } }
                </style><style>b { left: 0 }</style>
                <!--[if mso]><style>a { color: black }</style><![endif]-->
                <table>{{#each}}<tr><td><A>1</A><a id=x>2</a><b>&copy;</b></tr>{{/each}}</table>"""))
        .isEqualTo(
            """
            <style>
            a:hover { color: red !important }
            .ExternalClass { width: 100% }
            @font-face { font-family: F }
            @media (max-width: 600px) { a { color: blue !important; top: 0 } }
            </style>
            <!--[if mso]><style>a { color: black }</style><![endif]-->
            <table>{{#each}}<tr><td><A style="color: red">1</A>\
            <a id=x style="color: green !important">2</a><b style="left: 0">&copy;</b></tr>\
            {{/each}}</table>""");
  }

  @Test
  void generatedSheetsLeaveComputedStylesAsTheyWere() {
    Random random = new Random(4);
    List<String> selectors = List.of("p", ".a", "#b", "div > *", "*", "p:first-child", "p:hover");
    List<String> properties = List.of("margin", "margin-top", "padding-left", "font-size");
    List<String> around =
        List.of("%s", "%s", "%s", "@media print{%s}", "@media screen{%s}", "@layer a{%s}");
    for (int round = 0; round < 200; round++) {
      StringBuilder css = new StringBuilder();
      for (int i = 1; i < 9; i++) {
        String wrapper = RandomMarkup.pick(random, around);
        String selector = RandomMarkup.pick(random, selectors);
        // Nothing can keep the order between a promoted rule and one that was important already.
        boolean stays = wrapper.startsWith("@media screen");
        String weight = !stays && random.nextInt(9) == 0 ? "!important" : "";
        String property = RandomMarkup.pick(random, properties);
        css.append(wrapper.formatted(selector + "{" + property + ":" + i + "px" + weight + "}"));
      }
      Document page =
          Html.parse(
              "<style>" + css + "</style><div><p class=a><p id=b style='margin-top:9px'></div><p>");
      List<String> before = computed(page, properties);
      Html.inlineStyles(page);
      assertThat(computed(page, properties)).as(css.toString()).isEqualTo(before);
    }
  }

  static List<String> computed(Document page, List<String> properties) {
    return page.select("body, body :not(style)").stream()
        .map(Styles::computed)
        .flatMap(
            style -> properties.stream().map(name -> name + ":" + style.getPropertyValue(name)))
        .toList();
  }
}
