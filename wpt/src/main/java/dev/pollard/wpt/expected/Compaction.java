package dev.pollard.wpt.expected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds few patterns that match all of some names and none of the others. */
final class Compaction {
  /** Fewer names than this are clearer written out. */
  private static final int SMALLEST_RUN = 4;

  private Compaction() {}

  static List<NamePattern> cover(Collection<String> names, Set<String> allNames) {
    TreeSet<String> others = new TreeSet<>(allNames);
    names.forEach(others::remove);
    Map<NamePattern, List<String>> runs = new LinkedHashMap<>();
    for (String name : new TreeSet<>(names)) {
      int shared =
          Math.max(sharedLength(name, others.lower(name)), sharedLength(name, others.higher(name)));
      NamePattern widest =
          shared < name.length()
              ? new NamePattern(name.substring(0, shared + 1), true)
              : new NamePattern(name, false);
      runs.computeIfAbsent(widest, key -> new ArrayList<>()).add(name);
    }
    List<NamePattern> patterns = new ArrayList<>();
    for (List<String> run : runs.values()) {
      if (run.size() < SMALLEST_RUN) {
        run.forEach(name -> patterns.add(new NamePattern(name, false)));
      } else {
        String first = run.get(0);
        patterns.add(
            new NamePattern(
                first.substring(0, sharedLength(first, run.get(run.size() - 1))), true));
      }
    }
    return patterns;
  }

  /** The length of the common start, or -1 if there is no other name. */
  private static int sharedLength(String name, @Nullable String other) {
    if (other == null) {
      return -1;
    }
    int mismatch = Arrays.mismatch(name.toCharArray(), other.toCharArray());
    return mismatch < 0 ? name.length() : mismatch;
  }
}
