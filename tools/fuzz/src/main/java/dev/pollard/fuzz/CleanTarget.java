package dev.pollard.fuzz;

import dev.pollard.html.sanitizer.CleanReport;
import dev.pollard.html.sanitizer.Safelist;
import java.util.List;

/** Takes markup, which once cleaned must hold nothing more to remove. */
public final class CleanTarget {
  private CleanTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    for (Safelist list : List.of(Safelist.TEXT, Safelist.BASIC, Safelist.RICH)) {
      String cleaned = list.clean(Check.text(input));
      CleanReport again = list.cleanAndReport(cleaned);
      Check.same("cleaned markup has nothing to remove", List.of(), again.getRemovals());
      Check.same("cleaning again changes nothing", cleaned, again.getHtml());
    }
  }
}
