package dev.pollard.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EmbeddedWidgetTest {
  private final EmbeddedWidget widget = new EmbeddedWidget(Map.of("Tea", 2.5, "Milk", 1.25));

  @AfterEach
  void close() {
    widget.close();
  }

  @Test
  void pageShowsThePriceThatJavaGives() {
    assertThat(widget.lookUp("Tea")).isEqualTo("$2.50");
    assertThat(widget.lookUp("Jam")).isEqualTo("Not in stock");
  }

  @Test
  void javaGetsTheResultOfThePagesFunction() {
    assertThat(widget.total(List.of("Tea", "Milk", "Tea"))).isEqualTo(6.25);
  }
}
