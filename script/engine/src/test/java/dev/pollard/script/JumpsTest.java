package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Jumps that are returned must do what thrown ones do. No jump is returned through a {@code with},
 * so putting each inside one gives the same program, run in GraalJS's own way.
 */
class JumpsTest {
  private static final String BEFORE_JUMP = "/*jump*/";
  private static final String RUN =
      """
      (() => {
        const log = [];
        let state = 1;
        const coin = () => (state = state * 75 %% 65537) %% 3 > 0;
        function* items() { try { yield 1; yield 2 } finally { log.push('closed') } }
        function plain() { %s }
        function* suspended() { %s }
        for (let i = 0; i < 4; i++) {
          try { log.push(plain(), ...suspended()) } catch (e) { log.push(e) }
        }
        return log;
      })()
      """;

  private final Random random = new Random(20);
  private int names;

  @Test
  void randomStatementsRunInTheSameOrderEitherWay() {
    try (Window window = Pages.open("")) {
      for (int i = 0; i < 300; i++) {
        String body = block(4, List.of("return " + i));
        String program = RUN.formatted(body.replace("yield", "void"), body);

        assertThat(Pages.outcome(window, program))
            .as(program)
            .doesNotContain("Error")
            .isEqualTo(Pages.outcome(window, program.replace(BEFORE_JUMP, "with ({}) ")));
      }
    }
  }

  private String block(int depth, List<String> jumps) {
    return "{ "
        + statement(depth, jumps)
        + " log.push("
        + names++
        + "); "
        + statement(depth, jumps)
        + " }";
  }

  private String statement(int depth, List<String> jumps) {
    String name = "n" + names++;
    if (depth == 0 || random.nextInt(4) == 0) {
      return switch (random.nextInt(12)) {
        case 0 -> "if (!coin()) throw '" + name + "';";
        case 1 -> "yield 0;";
        case 2 -> "let " + name + " = 1; log.push((() => " + name + ")());";
        default -> "if (!coin()) " + BEFORE_JUMP + jumps.get(random.nextInt(jumps.size())) + ";";
      };
    }
    int inner = depth - 1;
    return switch (random.nextInt(7)) {
      case 0 -> "if (coin()) " + block(inner, jumps) + " else " + block(inner, jumps);
      case 1 -> name + ": " + block(inner, with(jumps, "break " + name));
      case 2 -> "try " + block(inner, jumps) + " catch (e) " + block(inner, jumps);
      case 3 -> "try " + block(inner, jumps) + " finally " + block(inner, jumps);
      case 4 ->
          "switch (coin() + coin()) { case 0: %s default: %s case 2: %s }"
              .formatted(
                  block(inner, with(jumps, "break")),
                  block(inner, with(jumps, "break")),
                  block(inner, with(jumps, "break")));
      default ->
          loop(
              name,
              block(inner, with(jumps, "break", "continue", "break " + name, "continue " + name)));
    };
  }

  private String loop(String name, String body) {
    List<String> forms =
        List.of(
            "@: for (var @ = 0; @ < 2; @++) #",
            "@: for (let @ = 0; (() => @ < 2)(); @++) #",
            "var @ = 0; @: while (@++ < 2) #",
            "var @ = 0; @: do # while (@++ < 1);",
            "@: for (const @ of items()) #",
            "@: for (const @ in [1, 2]) #");
    return forms.get(random.nextInt(forms.size())).replace("@", name).replace("#", body);
  }

  private static List<String> with(List<String> jumps, String... more) {
    List<String> all = new ArrayList<>(jumps);
    all.addAll(List.of(more));
    return all;
  }
}
