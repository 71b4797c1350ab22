package dev.pollard.html.internal.forms.values;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutofillTest {
  @ParameterizedTest
  @CsvSource({
    "' Section-A  billing WORK tel ', section-a billing work tel",
    "username webauthn, username webauthn",
    "OFF, off",
    "work name, ''",
    "billing section-a name, ''",
    "shipping off, ''",
    "colour, ''"
  })
  void onlyTokensInTheStandardsOrderAreExposed(String attribute, String expected) {
    assertThat(Autofill.exposedValue(attribute, false)).isEqualTo(expected);
  }
}
