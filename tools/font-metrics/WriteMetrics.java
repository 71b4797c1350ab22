package dev.pollard.fontmetrics;

import dev.pollard.layout.font.FontFile;
import dev.pollard.layout.font.MetricsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the twelve Liberation fonts from one folder, and writes their metrics into another. */
public final class WriteMetrics {
  private static final Map<String, String> SUFFIXES =
      Map.of("Regular", "", "Bold", "-bold", "Italic", "-italic", "BoldItalic", "-bold-italic");

  private WriteMetrics() {}

  public static void main(String[] folders) throws IOException {
    for (String family : List.of("Serif", "Sans", "Mono")) {
      for (Map.Entry<String, String> style : SUFFIXES.entrySet()) {
        String font = "Liberation" + family + "-" + style.getKey() + ".ttf";
        byte[] file = Files.readAllBytes(Path.of(folders[0], font));
        Files.writeString(
            Path.of(folders[1], family.toLowerCase(Locale.ROOT) + style.getValue() + ".txt"),
            "# Measured from "
                + font
                + " by tools/font-metrics/run.\n"
                + MetricsTable.write(FontFile.read(file)));
      }
    }
  }
}
