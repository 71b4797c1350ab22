package dev.pollard.layout.font;

import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The three typefaces that are always there, with the metrics of Times New Roman, Arial and Courier
 * New.
 */
enum BuiltInFamily {
  SERIF("serif", "times", "times new roman", "liberation serif", "tinos", "cursive", "fantasy"),
  SANS("sans-serif", "arial", "helvetica", "liberation sans", "arimo", "sans", "system-ui"),
  MONO("monospace", "courier", "courier new", "liberation mono", "cousine");

  private static final Map<String, Face> LOADED = new ConcurrentHashMap<>();

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> names;

  BuiltInFamily(String... names) {
    this.names = Set.of(names);
  }

  /** The family that answers to a name in lower case, if any does. */
  static @Nullable BuiltInFamily named(String name) {
    for (BuiltInFamily family : values()) {
      if (family.names.contains(name)) {
        return family;
      }
    }
    return null;
  }

  Face face(boolean bold, boolean italic) {
    String file =
        Ascii.toLower(name()) + (bold ? "-bold" : "") + (italic ? "-italic" : "") + ".txt";
    return LOADED.computeIfAbsent(file, BuiltInFamily::load);
  }

  private static Face load(String file) {
    try (InputStream table =
        Objects.requireNonNull(BuiltInFamily.class.getResourceAsStream(file))) {
      return MetricsTable.parse(new String(table.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
