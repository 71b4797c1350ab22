package dev.pollard.webidl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DOMExceptionTest {
  @ParameterizedTest
  @CsvSource({"IndexSizeError,1", "NotFoundError,8", "DataCloneError,25", "DataError,0", "Own,0"})
  void legacyCodeFollowsFromName(String name, int code) {
    assertThat(new DOMException("", name).getCode()).isEqualTo(code);
  }

  @Test
  void printsAsInBrowserAndKeepsCause() {
    IOException cause = new IOException();
    DOMException error = new DOMException("item: gone", DOMException.NOT_FOUND_ERROR, cause);

    assertThat(error).hasToString("NotFoundError: item: gone").hasCause(cause);
  }

  @Test
  void quotaErrorCarriesItsAmounts() {
    QuotaExceededError error = new QuotaExceededError("full", 5.0, 7.0);

    assertThat(error.getCode()).isEqualTo(22);
    assertThat(error.getQuota()).isEqualTo(5.0);
    assertThat(error.getRequested()).isEqualTo(7.0);
  }

  @Test
  void quotaErrorRefusesImpossibleAmounts() {
    assertThatThrownBy(() -> new QuotaExceededError("", 5.0, 4.0)).isInstanceOf(RangeError.class);
    assertThatThrownBy(() -> new QuotaExceededError("", -1.0, null)).isInstanceOf(RangeError.class);
  }
}
