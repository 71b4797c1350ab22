package dev.pollard.html.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.html.Html;
import dev.pollard.webidl.DOMException;
import java.util.List;
import org.junit.jupiter.api.Test;

class HTMLTableElementTest {
  private static HTMLTableElement table(String content) {
    return Html.parse("<table>" + content).querySelector("table", HTMLTableElement.class);
  }

  @Test
  void rowsRunFromHeadToFootAndSkipNestedTables() {
    HTMLTableElement table =
        table("<tfoot><tr id=f><tbody><tr id=b><td><table><tr id=inner></table><thead><tr id=h>");

    assertThat(table.getRows()).extracting(Element::getId).containsExactly("h", "b", "f");
    assertThat(table.getRows())
        .extracting(HTMLTableRowElement::getRowIndex)
        .containsExactly(0, 1, 2);
    assertThat(table.getRows().item(2).getSectionRowIndex()).isZero();
  }

  @Test
  void rowsFollowARowThatMovesToAnotherSection() {
    HTMLTableElement table = table("<tbody><tr id=a><tr id=b>");
    HTMLCollection<HTMLTableRowElement> rows = table.getRows();

    table.createTHead().appendChild(rows.item(1));

    assertThat(List.of(rows.item(0).getId(), rows.item(1).getId())).containsExactly("b", "a");
    table.deleteTHead();
    assertThat(rows.getLength()).isEqualTo(1);
  }

  @Test
  void partsAreMadeInTheirPlaces() {
    HTMLTableElement table = table("<colgroup></colgroup>");

    table.createTFoot();
    table.insertRow().insertCell().setTextContent("x");
    table.createTHead();
    table.createCaption();

    assertThat(table.getInnerHTML())
        .isEqualTo(
            "<caption></caption><colgroup></colgroup><thead></thead><tfoot></tfoot><tbody><tr><td>x</td></tr></tbody>");
  }

  @Test
  void minusOneDeletesTheLastIfThereIsOne() {
    HTMLTableRowElement row = table("<tr><th>a<td>b").getRows().item(0);

    row.deleteCell(-1);
    assertThat(row.getInnerHTML()).isEqualTo("<th>a</th>");
    row.deleteCell(-1);
    row.deleteCell(-1);
    assertThat(row.getCells()).isEmpty();
  }

  @Test
  void anIndexOutOfRangeIsNamed() {
    HTMLTableElement table = table("<tr><tr><tr>");

    assertThatThrownBy(() -> table.insertRow(9))
        .hasToString("IndexSizeError: insertRow: index 9 is past the last of 3 rows");
    assertThatThrownBy(() -> table.deleteRow(-2))
        .hasToString("IndexSizeError: deleteRow: index -2 is below -1");
  }

  @Test
  void aRefusedHeadLeavesTheOldOne() {
    HTMLTableElement table = table("<thead id=old><tbody>");

    assertThatThrownBy(() -> table.setTHead(table.getTBodies().item(0)))
        .isInstanceOf(DOMException.class);

    assertThat(table.getTHead().getId()).isEqualTo("old");
  }
}
