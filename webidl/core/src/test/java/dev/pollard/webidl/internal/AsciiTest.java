package dev.pollard.webidl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AsciiTest {
  @Test
  void caseRulesLeaveOtherScriptsAlone() {
    assertThat(Ascii.toLower("TİTLE")).isEqualTo("tİtle");
    assertThat(Ascii.toUpper("tıtle")).isEqualTo("TıTLE");
    assertThat(Ascii.equalsIgnoreCase("\u212a", "k")).isFalse();
  }

  @Test
  void noBreakSpaceDoesNotSeparateWords() {
    assertThat(Ascii.split(" a\u00a0b\f\tc\r\n")).containsExactly("a\u00a0b", "c");
  }

  @Test
  void tokenMustBeWholeWord() {
    assertThat(Ascii.containsToken("ab-c b", "b")).isTrue();
    assertThat(Ascii.containsToken("ab-c bb", "b")).isFalse();
    assertThat(Ascii.containsTokenIgnoreCase("ab B", "b")).isTrue();
  }
}
