package dev.pollard.html.internal.css.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Random values: what Pollard writes, it reads back unchanged, and simplifying keeps a
 * calculation's result.
 */
class ValueRoundTripTest {
  private static final List<String> WORDS =
      List.of(
          ("0 1 2 -1 .5 1px 2em 10% 1fr 1s 90deg auto none normal red #123 center left top / , span a [b] \"c\" url(d)"
                  + " dense auto-flow solid inset bold repeat(2,1fr) minmax(0,1fr) scale(2) steps(2) oklch(1%_0_9) color-mix(in_lab,red,blue)")
              .split(" "));

  private final Random random = new Random(16);

  @Test
  void acceptedValueIsWrittenInAFormThatReadsTheSame() {
    List<String> names = PropertyTable.names().stream().sorted().toList();
    int accepted = 0;
    for (int i = 0; i < 40_000; i++) {
      String value =
          Stream.generate(() -> random.nextInt(10) == 0 ? "calc(" + length(2) + ")" : pick(WORDS))
              .limit(1 + random.nextInt(3))
              .collect(Collectors.joining(" "))
              .replace('_', ' ');
      String written = DeclarationBlock.parse(pick(names) + ": " + value, false).toString();
      accepted += written.isEmpty() ? 0 : 1;
      assertThat(DeclarationBlock.parse(written, false)).as(value).hasToString(written);
    }
    assertThat(accepted).isGreaterThan(1000);
  }

  @Test
  void simplifiedCalculationResolvesToTheSameLength() {
    for (int i = 0; i < 2000; i++) {
      String text = "calc(" + length(3) + ")";
      double direct = Quantity.pixels(text.replace("%", "px"), 0);
      String simplified = DeclarationBlock.parse("top: " + text, false).valueOf("top");
      assertEquals(direct, Quantity.pixels(simplified, 100), 1e-3, text);
    }
  }

  private String length(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> random.nextInt(20) - 5 + (random.nextBoolean() ? "px" : "%");
      case 1 -> length(depth - 1) + " + " + length(depth - 1);
      case 2 -> length(depth - 1) + " - (" + length(depth - 1) + ")";
      case 3 -> "(" + length(depth - 1) + ")" + pick(List.of(" * 3", " / 2", " * -1"));
      case 4 -> "abs(" + length(depth - 1) + ")";
      default -> pick(List.of("min(", "max(")) + length(depth - 1) + ", " + length(depth - 1) + ")";
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
