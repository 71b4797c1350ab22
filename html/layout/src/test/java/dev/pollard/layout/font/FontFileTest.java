package dev.pollard.layout.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.layout.Layout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;

class FontFileTest {
  /** A face of 1,000 units whose space and A to C advance by 250, 500, 600 and 700. */
  private static Map<String, byte[]> tables() {
    Map<String, byte[]> tables = new LinkedHashMap<>();
    tables.put(
        "cmap",
        shorts(
            0, 1, 3, 1, 0, 12, 4, 40, 0, 6, 0, 0, 0, ' ', 'C', 0xFFFF, 0, ' ', 'A', 0xFFFF, 1 - ' ',
            2 - 'A', 1, 0, 0, 0));
    tables.put("head", ByteBuffer.allocate(54).putChar(18, (char) 1000).array());
    tables.put(
        "hhea",
        ByteBuffer.allocate(36).put(4, shorts(800, -200, 100)).putChar(34, (char) 5).array());
    tables.put("hmtx", shorts(0, 0, 250, 0, 500, 0, 600, 0, 700, 0));
    return tables;
  }

  private static byte[] shorts(int... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * numbers.length);
    Arrays.stream(numbers).forEach(number -> bytes.putChar((char) number));
    return bytes.array();
  }

  private static byte[] tag(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] trueType() {
    ByteBuffer file = ByteBuffer.allocate(256).putInt(0x10000).putChar((char) 4).position(12);
    int offset = 12 + 4 * 16;
    for (Map.Entry<String, byte[]> table : tables().entrySet()) {
      file.put(tag(table.getKey()))
          .putInt(0)
          .putInt(offset)
          .putInt(table.getValue().length)
          .put(offset, table.getValue());
      offset += table.getValue().length;
    }
    return file.array();
  }

  private static byte[] woff() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(400).put(tag("wOFF")).putChar(12, (char) 4).position(44);
    int offset = 44 + 4 * 20;
    for (Map.Entry<String, byte[]> table : tables().entrySet()) {
      byte[] plain = table.getValue();
      byte[] deflated = new DeflaterInputStream(new ByteArrayInputStream(plain)).readAllBytes();
      byte[] stored = deflated.length < plain.length ? deflated : plain;
      file.put(tag(table.getKey()))
          .putInt(offset)
          .putInt(stored.length)
          .putInt(plain.length)
          .putInt(0)
          .put(offset, stored);
      offset += stored.length;
    }
    return file.array();
  }

  /** Its Brotli stream is one block that is stored as it is. */
  private static byte[] woff2() {
    ByteBuffer file = ByteBuffer.allocate(400).put(tag("wOF2")).putChar(12, (char) 4).position(48);
    List<byte[]> tables = List.copyOf(tables().values());
    for (int i = 0; i < tables.size(); i++) {
      file.put((byte) i).put((byte) tables.get(i).length);
    }
    int length = tables.stream().mapToInt(table -> table.length).sum();
    int header = (length - 1) << 4 | 1 << 20;
    file.put((byte) header).put((byte) (header >> 8)).put((byte) (header >> 16));
    tables.forEach(file::put);
    return file.put((byte) 3).putInt(20, length + 4).array();
  }

  @Test
  void everyFormatGivesTheSameMetrics() throws IOException {
    for (byte[] file : List.of(trueType(), woff(), woff2())) {
      assertThat(MetricsTable.write(FontFile.read(file)))
          .isEqualTo("face 1000 800 200 100 500 500 0\nadvances 32 250\nadvances 65 500 600 700\n");
    }
  }

  @Test
  void loadedFontSizesTextUntilItIsRemoved() {
    Document document =
        Html.parse("<!doctype html><span style='font: 100px Loaded, monospace'>A Cz</span>");
    Element text = document.querySelector("span");
    double builtIn = Layout.boxOf(text).getWidth();
    Runnable removal = Layouts.require("test").addFont(document, "loaded", 400, false, trueType());
    // The z comes from the next family.
    assertThat(Layout.boxOf(text).toString()).startsWith("205.015625x100 ");
    removal.run();
    assertThat(Layout.boxOf(text).getWidth()).isEqualTo(builtIn).isEqualTo(240.046875);
  }

  @Test
  void otherFilesAreRefusedWithTheReason() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FontFile.read(tag("<html>")))
        .withMessage("The font cannot be read: it does not start as a font does");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FontFile.read(Arrays.copyOf(trueType(), 100)))
        .withMessage("The font cannot be read: a table is cut short");
  }

  @Test
  void damagedFileIsReadOrRefused() throws IOException {
    Random random = new Random(1);
    List<byte[]> files = List.of(trueType(), woff(), woff2());
    for (int i = 0; i < 1500; i++) {
      byte[] file = files.get(i % files.size()).clone();
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        file[random.nextInt(240)] = (byte) random.nextInt();
      }
      try {
        assertThat(FontFile.read(file).dimensions().unitsPerEm()).isPositive();
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageStartingWith("The font cannot be read: ");
      }
    }
  }
}
