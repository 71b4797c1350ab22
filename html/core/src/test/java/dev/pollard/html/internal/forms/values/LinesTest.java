package dev.pollard.html.internal.forms.values;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LinesTest {
  @Test
  void wrapsAfterSpacesAndInsideLongWords() {
    assertThat(Lines.wrap("aaa bbb cccccccc\ndd", 5)).isEqualTo("aaa \nbbb \nccccc\nccc\ndd");
  }

  @Test
  void neverWrapsInsideASurrogatePair() {
    assertThat(Lines.wrap("😀😀😀", 2)).isEqualTo("😀😀\n😀");
  }
}
