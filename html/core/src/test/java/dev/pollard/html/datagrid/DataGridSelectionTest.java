package dev.pollard.html.datagrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.elements.HTMLUnknownElement;
import dev.pollard.html.window.LegacyInterface;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DataGridSelectionTest {
  private static final String LIST =
      "<datagrid><ul><li>a<li>b<ul><li>b0<li>b1</ul><li>c</ul></datagrid>";

  private Window window;

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void selectedRowsArePathsInTheGridsOrder() {
    DataGridSelection selection = open(LIST);
    selection.setSelected(List.of(2), true);
    selection.setSelected(List.of(1, 1), true);
    assertThat(selection).containsExactly(List.of(1, 1), List.of(2));

    selection.invert();

    assertThat(selection).containsExactly(List.of(0), List.of(1), List.of(1, 0));
    assertThat(selection.isSelected(List.of(1, 0))).isTrue();
    assertThat(selection.isSelected(List.of(7))).isFalse();
  }

  @Test
  void tableGivesItsBodyRowsAndSelectionFollowsThem() {
    DataGridSelection selection =
        open("<datagrid><table><thead><tr><tbody><tr id=first><tr><tbody><tr></table></datagrid>");
    selection.selectAll();
    assertThat(selection.getLength()).isEqualTo(3);
    selection.setSelected(List.of(1), false);

    window.getDocument().getElementById("first").remove();

    assertThat(selection).containsExactly(List.of(1));
  }

  @Test
  void indexOrRowOutOfRangeIsAnError() {
    DataGridSelection selection = open(LIST);

    assertThatThrownBy(() -> selection.item(0))
        .hasToString("IndexSizeError: item: index 0 is past the last of 0 selected rows");
    assertThatThrownBy(() -> selection.setSelected(List.of(0, 0), true))
        .hasToString("IndexSizeError: setSelected: there is no row [0, 0]");
  }

  @Test
  void runOfChangesFiresOneSelectEventAndNoChangeNone() {
    DataGridSelection selection = open(LIST);
    List<Integer> lengths = new ArrayList<>();
    window.getDocument().addEventListener("select", event -> lengths.add(selection.getLength()));

    selection.selectAll();
    selection.setSelected(List.of(0), false);
    window.runUntilIdle();
    selection.setSelected(List.of(0), false);
    window.runUntilIdle();
    selection.clear();
    window.runUntilIdle();

    assertThat(lengths).containsExactly(4, 0);
  }

  @Test
  void withoutTheOptionItIsAnUnknownElement() {
    window = Window.fromHtml(LIST);

    assertThat(window.getDocument().querySelector("datagrid"))
        .isInstanceOf(HTMLUnknownElement.class);
  }

  private DataGridSelection open(String markup) {
    window =
        Window.fromHtml(
            markup, WindowOptions.builder().legacyInterfaces(LegacyInterface.DATA_GRID).build());
    return ((HTMLDataGridElement) window.getDocument().querySelector("datagrid")).getSelection();
  }
}
