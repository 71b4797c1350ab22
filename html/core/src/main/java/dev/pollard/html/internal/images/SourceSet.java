package dev.pollard.html.internal.images;

import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks from an image's <a href="https://html.spec.whatwg.org/#srcset-attributes">{@code
 * srcset}</a>.
 */
final class SourceSet {
  private record Candidate(String url, double density) {}

  /** A URL, then either the commas that end it or its descriptors. */
  private static final Pattern CANDIDATE = Pattern.compile("([^\\s,]\\S*+)(?:(?<=,)|([^,]*+))");

  private SourceSet() {}

  /**
   * The least dense source that is sharp enough for a plain screen of that width; empty if none.
   */
  static String choose(String srcset, String src, int viewportWidth) {
    List<Candidate> candidates = new ArrayList<>();
    for (Matcher match = CANDIDATE.matcher(srcset); match.find(); ) {
      String url = match.group(1);
      String descriptor = match.group(2);
      if (descriptor == null) {
        candidates.add(new Candidate(url.replaceFirst("(?<!,),++$", ""), 1));
      } else {
        candidates.add(new Candidate(url, density(Ascii.strip(descriptor), viewportWidth)));
      }
    }
    candidates.removeIf(candidate -> !(candidate.density() > 0));
    if (!src.isEmpty() && (candidates.isEmpty() || !hasWidths(srcset))) {
      candidates.add(new Candidate(src, 1));
    }
    Comparator<Candidate> byDensity = Comparator.comparingDouble(Candidate::density);
    return candidates.stream()
        .filter(candidate -> candidate.density() >= 1)
        .min(byDensity)
        .or(() -> candidates.stream().max(byDensity))
        .map(Candidate::url)
        .orElse("");
  }

  private static boolean hasWidths(String srcset) {
    return CANDIDATE
        .matcher(srcset)
        .results()
        .anyMatch(match -> match.group(2) != null && Ascii.strip(match.group(2)).endsWith("w"));
  }

  private static double density(String descriptor, int viewportWidth) {
    if (descriptor.isEmpty()) {
      return 1;
    }
    String number = descriptor.substring(0, descriptor.length() - 1);
    double value = Numbers.isValidFloat(number) ? Double.parseDouble(number) : Double.NaN;
    if (descriptor.endsWith("w")) {
      return value / viewportWidth;
    }
    return descriptor.endsWith("x") ? value : Double.NaN;
  }
}
