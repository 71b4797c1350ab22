package dev.pollard.html.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.html.Html;
import dev.pollard.html.internal.focus.Focus;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private final Document document =
      Html.parse("<p>one</p><p>two</p><div contenteditable><b>edit</b></div>");
  private final Node one = document.querySelector("p").getFirstChild();
  private final Node two = document.querySelector("p + p").getFirstChild();
  private final Selection selection = Selection.of(document);

  @Test
  void extendingPastTheAnchorTurnsTheSelectionRound() {
    selection.collapse(two, 1);
    assertThat(selection.getType()).isEqualTo("Caret");
    selection.extend(one, 1);
    assertThat(selection).hasToString("net");
    assertThat(selection.getDirection()).isEqualTo("backward");
    assertThat(List.of(selection.getAnchorNode(), selection.getFocusNode()))
        .containsExactly(two, one);
  }

  @Test
  void sharesItsRangeAndDropsItWhenThatLeavesTheDocument() {
    Range range = document.createRange();
    selection.addRange(range);
    range.selectNodeContents(two);
    assertThat(selection).hasToString("two");
    range.selectNodeContents(document.createTextNode("away"));
    assertThat(selection.getType()).isEqualTo("None");
    assertThatThrownBy(() -> selection.getRangeAt(0))
        .hasToString("IndexSizeError: getRangeAt: index 0 is past the last of 0 ranges");
  }

  @Test
  void textLeavesOutWhatIsHiddenOrInert() {
    one.getParentElement().setAttribute("hidden", "");
    two.getParentElement().setAttribute("inert", "");
    selection.selectAllChildren(document.getBody());
    assertThat(selection).hasToString("edit");
  }

  @Test
  void deletesWhatIsSelected() {
    selection.setBaseAndExtent(one, 2, two, 2);
    assertThat(List.of(selection.containsNode(one, true), selection.containsNode(one, false)))
        .containsExactly(true, false);
    selection.deleteFromDocument();
    assertThat(document.getBody().getTextContent()).isEqualTo("onoedit");
  }

  @Test
  void showsAShadowTreeOnlyToWhoeverHasItsRoot() {
    ShadowRoot shadow =
        one.getParentElement()
            .attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.CLOSED).build());
    shadow.append("inside");
    selection.setBaseAndExtent(shadow, 0, shadow, 1);
    GetComposedRangesOptions known =
        GetComposedRangesOptions.builder().shadowRoots(List.of(shadow)).build();
    assertThat(selection.getAnchorNode()).isNull();
    assertThat(
            selection
                .getComposedRanges(GetComposedRangesOptions.DEFAULT)
                .get(0)
                .getStartContainer())
        .isSameAs(document.getBody());
    assertThat(selection.getComposedRanges(known).get(0).getStartContainer()).isSameAs(shadow);
  }

  @Test
  void aCaretInEditableContentTakesTheFocus() {
    selection.collapse(document.querySelector("b"), 0);
    assertThat(Focus.focusedIn(document)).isSameAs(document.querySelector("div"));
  }
}
