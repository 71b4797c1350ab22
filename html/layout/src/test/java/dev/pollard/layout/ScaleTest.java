package dev.pollard.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These would overflow the stack, or not end for years, if layout were naive. */
class ScaleTest {
  /**
   * Nests elements with these styles in turn around a square of 10 pixels, and returns the square.
   */
  private static Element nest(int depth, String... styles) {
    Document document = Html.parse("<!doctype html><body style='margin: 0'>");
    Element square = document.createElement("div");
    square.setAttribute("style", "width: 10px; height: 10px; flex: none");
    Element outermost = square;
    for (int i = 0; i < depth; i++) {
      Element parent = document.createElement("div");
      parent.setAttribute("style", styles[i % styles.length]);
      parent.append(outermost);
      outermost = parent;
    }
    document.getBody().append(outermost);
    return square;
  }

  @Test
  void treeOfAHundredThousandLevelsIsLaidOutChangedAndHit() {
    Element square =
        nest(
            100_000,
            "",
            "display: flex",
            "display: grid",
            "display: table",
            "display: inline",
            "display: contents",
            "float: left",
            "position: relative");
    assertThat(Layout.boxOf(square)).isEqualTo(new Rectangle(0, 0, 10, 10));
    square.setAttribute("style", "width: 20px; height: 30px");
    assertThat(Layout.boxOf(square)).isEqualTo(new Rectangle(0, 0, 20, 30));
    assertThat(Layout.elementAt(square.getOwnerDocument(), 5, 5)).isSameAs(square);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "display: flex",
        "display: flex; flex-direction: column; flex: 1",
        "display: flex; flex-wrap: wrap|display: flex; flex-direction: column; align-items: start",
        "display: flex; align-items: baseline; height: 100%|display: grid; min-height: 50%",
        "display: grid; grid-template: 1fr / 1fr; align-items: baseline",
        "display: table; height: 10px|display: table-cell; height: 100%",
        "display: inline",
        "position: absolute",
        "position: fixed"
      })
  void nestedContainersTakeNoExponentialTime(String styles) {
    Element square = nest(200, styles.split("\\|", -1));
    assertThat(Layout.boxOf(square)).isEqualTo(new Rectangle(0, 0, 10, 10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"div", "section", "tbody"})
  void appendedRowsGoBelowThoseAlreadyLaidOut(String kind) {
    Document document =
        Html.parse(
            "<!doctype html><main style='display: flex'><div style='flex: 1'></div></main><section style='display: flex; flex-direction: column'></section><table style='border-collapse: collapse'><tbody></table>");
    Element list = document.querySelector(kind);
    String row = kind.equals("tbody") ? "<tr><td style='padding: 0'>Row" : "<div>Row</div>";
    for (int i = 0; i < 5000; i++) {
      list.insertAdjacentHTML("beforeend", row);
      assertThat(Layout.boxOf(list.getLastElementChild()).getBottom())
          .isEqualTo(8 + 18 * (i + 1.0));
    }
  }

  @Test
  void attributeThatIsNestedTooDeeplyCountsAsMissing() {
    Document document =
        Html.parse("<!doctype html><svg height=9 viewBox='" + "calc(".repeat(50_000) + "'>");
    assertThat(Layout.boxOf(document.querySelector("svg")).getWidth()).isEqualTo(300);
  }

  @Test
  void longSpansCannotMakeAGridOfAnyLength() {
    Document document =
        Html.parse(
            "<!doctype html><div style='display: grid; grid-auto-rows: 1px'>"
                + "<i style='grid-row: span 10000'></i>".repeat(2000));
    assertThat(Layout.boxOf(document.querySelector("div")).getHeight())
        .isEqualTo(20 * 10_000 + 1980);
  }
}
