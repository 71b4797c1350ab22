package dev.pollard.examples.manual;

import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks the results that a running sample states. A "…" in one stands for any text. */
public final class Results {
  private final Set<Integer> reached = new HashSet<>();

  /** A string is stated in quotes, with {@code \n} for a line break; the rest as it prints. */
  public void expectValue(Object value, String stated, int place) {
    compare(value instanceof String ? "\"" + value + "\"" : String.valueOf(value), stated, place);
  }

  /** An exception is stated as it prints, without its package. */
  public void expectFailure(ThrowingCallable statement, String stated, int place) {
    Throwable thrown = catchThrowable(statement);
    compare(
        thrown == null ? "nothing" : thrown.toString().replaceFirst("^[a-z.]+", ""), stated, place);
  }

  int reachedCount() {
    return reached.size();
  }

  private void compare(String actual, String stated, int place) {
    reached.add(place);
    String shown = actual.replace("\n", "\\n");
    if (!shown.matches(Pattern.quote(stated).replace("…", "\\E.*\\Q"))) {
      throw new AssertionError("the sample states " + stated + " but gives " + shown);
    }
  }
}
