package dev.pollard.html.internal.images;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageSizeTest {
  @ParameterizedTest
  @CsvSource({
    "89504e470d0a1a0a0000000d494844520000012c00000002, 300, 2",
    "4749463839612c010200, 300, 2",
    "ffd8ffe000040000ffc40002ffc2001108 0002012c, 300, 2",
    "5249464600000000574542505650384c000000002f2b410000, 300, 2",
    "52494646000000005745425056503858 0a00000000000000 2b0100010000, 300, 2",
    "000001000100 0010, 256, 16"
  })
  void theSizeIsReadFromTheHeader(String hex, int width, int height) {
    assertThat(ImageSize.of(HexFormat.of().parseHex(hex.replace(" ", ""))))
        .isEqualTo(new ImageSize(width, height));
  }

  @Test
  void anSvgWithoutASideHasTheDefault() {
    byte[] file = "<svg stroke-width='9' height='40px'/>".getBytes(StandardCharsets.UTF_8);

    assertThat(ImageSize.of(file)).isEqualTo(new ImageSize(300, 40));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "GIF89a", "\u00ff\u00d8\u00ff\u00e0", "<html><svg width='1'>"})
  void whatIsCutShortOrNoImageHasNoSize(String text) {
    assertThat(ImageSize.of(text.getBytes(StandardCharsets.ISO_8859_1))).isNull();
  }
}
