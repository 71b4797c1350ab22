package dev.pollard.html.internal.forms.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          [A-Z]{3} ~ ABC ~ ABCD
          a|b ~ b ~ ab
          \\d+(\\.\\d\\d)? ~ 1.50 ~ ١
          [\\w\\-]+ ~ a-b ~ é
          a\\sb ~ a\u00a0b ~ a_b
          \\p{Letter}+ ~ Åsa ~ R2
          \\P{sc=Greek} ~ a ~ α
          [\\p{L}--[a-z]] ~ A ~ a
          [[a-f]&&[d-z]] ~ e ~ c
          [^[a-c]x] ~ d ~ b
          [^] ~ x ~ xy
          a[]? ~ a ~ ab
          [\\q{ab|c}d]+ ~ abdc ~ a
          . ~ 😀 ~ ab
          \\uD83D\\uDE00\\u{1F600}\\x41 ~ 😀😀A ~ 😀A
          (a)?b\\1 ~ b ~ ab
          (?<q>[xy])-\\k<q> ~ x-x ~ x-y
          \\1(a) ~ a ~ aa
          (?=.*\\d).{3,} ~ ab1 ~ abc
          a\\b. ~ aé ~ ab
          (?i:é)a ~ Éa ~ ÉA
          a{1,99999999999} ~ aa ~ b
          """)
  void matchesTheWholeValueAsJavaScriptDoes(String source, String matching, String other) {
    InputPattern pattern = Objects.requireNonNull(InputPattern.compile(source));

    assertThat(pattern.matches(matching)).isTrue();
    assertThat(pattern.matches(other)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a",
        "a)(b",
        "a++",
        "a{",
        "a{2,1}",
        "]",
        "\\-",
        "\\Qa\\E",
        "\\2(a)",
        "\\k<x>",
        "(?i)a",
        "(?>a)",
        "(?=a)*",
        "[\\w-]",
        "[a-z-]",
        "[(]",
        "[z-a]",
        "[a&&&b]",
        "[ab--c]",
        "[..]",
        "[^\\q{ab}]",
        "\\p{Latin}",
        "\\p{sc=Nowhere}",
        "\\u{110000}",
        "\\01",
        "[a"
      })
  void patternThatJavaScriptRefusesConstrainsNothing(String source) {
    assertThat(InputPattern.compile(source)).isNull();
  }

  @Test
  void deepNestingIsRefused() {
    assertThat(InputPattern.compile("(".repeat(50_000) + ")".repeat(50_000))).isNull();
  }

  @Test
  void runawayBacktrackingEndsAsAMismatch() {
    InputPattern pattern = Objects.requireNonNull(InputPattern.compile("((a+)+)+\\2b"));

    assertThat(pattern.matches("a".repeat(200))).isFalse();
  }
}
