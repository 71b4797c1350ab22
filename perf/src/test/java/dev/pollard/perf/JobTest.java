package dev.pollard.perf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
  @Test
  void ratioCarriesBothErrors() {
    assertThat(new Estimate(100, 3).over(new Estimate(50, 2))).hasToString("2.00 ± 0.10");
  }

  @Test
  void rowSaysWhenItsBoundIsMissed() {
    Job heap = new Job("heap", "jsoup", "share", 0.9, false, () -> new Estimate(1, 0));

    assertThat(heap.row(new Estimate(0.95, 0)))
        .isEqualTo("| heap | 0.95 ± 0.00 | share | ≤ 0.9 **missed** |");
    assertThat(heap.row(new Estimate(0.85, 0))).doesNotContain("missed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"forwards", "backwards", "drain", "drain-from-end", "unclass", "append"})
  void collectionLoopVisitsEveryElement(String job) {
    CollectionLoops loops = new CollectionLoops();
    loops.job = job;

    assertThat(loops.prepare(300).get()).isEqualTo(300);
  }

  @Test
  void differingAnswersStopABenchmark() {
    assertThatThrownBy(() -> Answers.mustAgree(1, 2)).hasMessage("The answers differ: 1 and 2");
  }
}
