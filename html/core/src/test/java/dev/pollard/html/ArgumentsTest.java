package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.pollard.dom.Element;
import dev.pollard.dom.Range;
import dev.pollard.dom.xml.Xml;
import dev.pollard.dom.xpath.XPathResult;
import dev.pollard.html.css.CSSMediaRule;
import dev.pollard.html.css.CSSRule;
import dev.pollard.html.css.CSSStyleSheet;
import dev.pollard.html.css.Styles;
import dev.pollard.html.extract.Microdata;
import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.media.VTTCue;
import org.junit.jupiter.api.Test;

/** What an argument means when it is left out, or is null where it may not be. */
class ArgumentsTest {
  private final HTMLDocument document = Html.parse("<style>a {}</style><p id=p>One<b>two</b>");
  private final Element paragraph = document.getElementById("p");

  @Test
  void copiesAreShallow() {
    assertThat(paragraph.cloneNode().getOuterHTML()).isEqualTo("<p id=\"p\"></p>");
    assertThat(document.importNode(paragraph).getOuterHTML()).isEqualTo("<p id=\"p\"></p>");
    assertThat(document.cloneNode().getDocumentElement()).isNull();
    assertThat(Html.parseFragment("text").cloneNode().getChildNodes()).isEmpty();
  }

  @Test
  void rangeCollapsesToItsEnd() {
    Range range = document.createRange();
    range.selectNodeContents(paragraph);

    range.collapse();

    assertThat(range.getStartOffset()).isEqualTo(2);
  }

  @Test
  void selectionContainsOnlyWholeNodes() {
    document.getSelection().selectAllChildren(paragraph.getLastChild());

    assertThat(document.getSelection().containsNode(paragraph.getLastChild())).isTrue();
    assertThat(document.getSelection().containsNode(paragraph)).isFalse();
  }

  @Test
  void ruleIsInsertedFirst() {
    CSSStyleSheet sheet = document.getStyleSheets().item(0);

    sheet.insertRule("@media print { b {} }");
    ((CSSMediaRule) sheet.getCssRules().item(0)).insertRule("i {}");

    assertThat(sheet.getCssRules())
        .map(CSSRule::getCssText)
        .containsExactly("@media print {\n  i { }\n  b { }\n}", "a { }");
  }

  @Test
  void sliceHasNoTypeAndFileNoTime() {
    File file = new File(new byte[] {'a', 'b', 'c'}, "a.txt", "text/plain");
    Blob slice = file.slice(1, -1);

    assertThat(file.getLastModified()).isZero();
    assertThat(slice.getText()).isEqualTo("b");
    assertThat(slice.getType()).isEmpty();
  }

  @Test
  void evaluateTakesTheWebsFiveArguments() {
    XPathResult result = document.evaluate("//b", document, null, XPathResult.STRING_TYPE, null);

    assertThat(result.getStringValue()).isEqualTo("two");
  }

  @Test
  void nullFromFailedLookupDoesNotPassForAnEmptyResult() {
    Element none = document.querySelector("table");

    assertThatNullPointerException().isThrownBy(() -> Styles.computed(none)).withMessage("element");
    assertThatNullPointerException().isThrownBy(() -> Microdata.of(none)).withMessage("root");
    assertThatNullPointerException().isThrownBy(() -> Xml.serialize(none)).withMessage("node");
  }

  @Test
  void nullIsNotStored() {
    VTTCue cue = new VTTCue(0, 1, "Hi");

    assertThatNullPointerException().isThrownBy(() -> cue.setAlign(null)).withMessage("align");
    assertThatNullPointerException()
        .isThrownBy(() -> paragraph.attachShadow(null))
        .withMessage("init");
    assertThat(paragraph.getShadowRoot()).isNull();
  }
}
