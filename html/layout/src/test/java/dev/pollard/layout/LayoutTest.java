package dev.pollard.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Text;
import dev.pollard.events.AddEventListenerOptions;
import dev.pollard.events.Event;
import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLDialogElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.layout.tree.BoxTree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static List<String> idsAt(Document document, double x, double y) {
    return Layout.elementsAt(document, x, y).stream()
        .map(Element::getId)
        .filter(id -> !id.isEmpty())
        .toList();
  }

  @Test
  void visibleMeansABoxWithAnAreaThatIsNotHidden() {
    Document document =
        Html.parse(
            "<p>a<p hidden>b<p style='visibility: hidden'>c<p></p><details><p>d</details><div hidden=until-found><p>e</div><p style='opacity: 0'>f");
    assertThat(document.querySelectorAll("p").stream().map(Layout::isVisible))
        .containsExactly(true, false, false, false, false, false, true);
  }

  @Test
  void elementsAtAPointComeInPaintOrder() {
    Document document =
        Html.parse(
            """
            <!doctype html><style>div { width: 50px; height: 50px } .at { position: absolute; top: 0; left: 0 }</style>
            <div id=high class=at style='z-index: 2'></div>
            <div id=low class=at style='z-index: -1'><div id=trapped class=at style='z-index: 9'></div></div>
            <div id=auto class=at></div>
            <div id=float style='float: left'></div>
            <div id=block></div>
            <div id=through class=at style='pointer-events: none'></div>
            <div id=round class=at style='border-radius: 50%; width: 90px; height: 90px'></div>
            <div class=at style='overflow: hidden; height: 5px'><div id=clipped></div></div>""");
    assertThat(idsAt(document, 10, 10))
        .containsExactly("high", "auto", "float", "block", "trapped", "low");
    assertThat(Layout.elementAt(document, -1, 10)).isNull();
  }

  @Test
  void inlineElementHasARectangleForEachLine() {
    Document document =
        Html.parse(
            "<!doctype html><p style='margin: 0; font: 10px/20px monospace'><span>ab<br>cde</span>");
    assertThat(Layout.boxesOf(document.querySelector("span")).toString())
        .isEqualTo("[12.015625x11 at (8, 12), 18.015625x11 at (8, 32)]");
  }

  @Test
  void wheelScrollsTheNearestBoxThatCanMoveAndThenTheWindow() {
    try (Window window =
        Window.fromHtml(
            "<!doctype html><div style='height: 100px; overflow: auto'><p style='height: 150px; margin: 0'></div><hr style='height: 5000px'>")) {
      Element inner = window.waitFor("p");
      User.scrollBy(inner, 0, 80);
      assertThat(Layout.boxOf(inner).getY()).isEqualTo(8 - 50);
      User.scrollBy(inner, 0, 80);
      assertThat(Layout.viewportOf(window.getDocument()))
          .isEqualTo(new Rectangle(0, 80, 1024, 768));
      window
          .getDocument()
          .addEventListener(
              "wheel",
              Event::preventDefault,
              AddEventListenerOptions.builder().passive(false).build());
      User.scrollBy(inner, 0, 80);
      assertThat(Layout.viewportOf(window.getDocument()).getY()).isEqualTo(80);
    }
  }

  @Test
  void pageThatAsksForNoGeometryHasNoBoxes() {
    String markup =
        "<!doctype html><div style='height: 3000px'></div><input id=field><div style='height: 3000px'></div>";
    try (Window window = Window.fromHtml(markup, "https://example.test/#field")) {
      User.click(window.waitFor("input"));
      window.waitFor("input", HTMLInputElement.class).focus();
      window.runUntilIdle();
      assertThat(BoxTree.existing(window.getDocument())).isNull();
      assertThat(Layout.viewportOf(window.getDocument()).getY()).isEqualTo(3008);
    }
  }

  @Test
  void nullIsRefusedWithAHint() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Layout.boxOf(null))
        .withMessage("boxOf: the argument is null; did a query find nothing?");
  }

  @Test
  void backdropOfAModalDialogIsHitAsTheDialog() {
    Document document =
        Html.parse("<p id=page style='height: 99px'></p><dialog id=dialog>x</dialog>");
    document.querySelector("dialog", HTMLDialogElement.class).showModal();
    assertThat(idsAt(document, 20, 20)).containsExactly("dialog");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mix-blend-mode: multiply", "clip-path: inset(0)", "will-change: opacity"})
  void effectKeepsTheZIndexesInsideItFromCoveringOthers(String effect) {
    Document document =
        Html.parse(
            "<style>[id] { position: absolute; inset: 0 }</style><p id=a style='z-index: 1'></p><div style='"
                + effect
                + "'><p id=b style='z-index: 2'>");
    assertThat(idsAt(document, 50, 50)).containsExactly("a", "b");
  }

  @Test
  void boxesFollowAttributesThatChangeNoStyle() {
    Document document =
        Html.parse(
            "<!doctype html><style>p::before { content: attr(class) }</style><p></p><embed>");
    Element paragraph = document.querySelector("p");
    Element embed = document.querySelector("embed");
    assertThat(Layout.boxOf(embed)).isNull();
    paragraph.setAttribute("class", "shown");
    embed.setAttribute("type", "image/png");
    assertThat(Layout.boxOf(paragraph).getHeight()).isEqualTo(18);
    assertThat(Layout.boxOf(embed).getHeight()).isEqualTo(150);
  }

  @Test
  void spaceThatIsCollapsedAwayLosesItsPlace() {
    Document document =
        Html.parse(
            "<!doctype html><p style='margin: 0; position: fixed; top: 0; left: 0'><i>a</i><b id=space> </b><i>b</i>");
    assertThat(idsAt(document, 10, 9)).containsExactly("space");
    ((Text) document.querySelector("i").getFirstChild()).setData("a ");
    assertThat(idsAt(document, 10, 9)).isEmpty();
  }
}
