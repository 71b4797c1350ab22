package dev.pollard.patcher;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * {@code Patcher PATCHES SOURCES} applies each {@code .patch} file, in the order of their names. A
 * patch is a reason followed by a unified diff. Every line must match at its stated place, so an
 * upgrade of the sources cannot move or drop a change unnoticed.
 */
public final class Patcher {
  private static final String TARGET = "+++ b/";

  private Patcher() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      throw new IllegalArgumentException("usage: Patcher PATCHES SOURCES");
    }
    apply(Path.of(args[0]), Path.of(args[1]));
  }

  /** Writes nothing unless every patch fits. */
  static void apply(Path patches, Path sources) throws IOException {
    Map<Path, List<String>> patched = new LinkedHashMap<>();
    for (Path patch : list(patches)) {
      for (List<String> diff : diffsOf(patch)) {
        Path file = sources.resolve(diff.get(1).substring(TARGET.length()));
        List<String> before =
            patched.containsKey(file) ? patched.get(file) : Files.readAllLines(file);
        try {
          patched.put(file, UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(before));
        } catch (PatchFailedException e) {
          throw new IllegalArgumentException(patch + " does not fit " + file, e);
        }
      }
    }
    for (Map.Entry<Path, List<String>> result : patched.entrySet()) {
      Files.write(result.getKey(), result.getValue());
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".patch")).sorted().toList();
    }
  }

  /** One diff for each file, from its two lines of names on. */
  private static List<List<String>> diffsOf(Path patch) throws IOException {
    List<String> lines = Files.readAllLines(patch);
    if (lines.isEmpty() || lines.get(0).matches("(--- |\\+\\+\\+ |diff ).*|\\s*")) {
      throw new IllegalArgumentException(patch + " must start with its reason");
    }
    List<List<String>> diffs = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (i + 1 < lines.size() && lines.get(i + 1).startsWith(TARGET)) {
        diffs.add(new ArrayList<>());
      }
      if (!diffs.isEmpty()) {
        diffs.get(diffs.size() - 1).add(lines.get(i));
      }
    }
    if (diffs.isEmpty()) {
      throw new IllegalArgumentException(patch + " changes no file");
    }
    return diffs;
  }
}
