package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Each test starts a JVM, because Java2D settles these things once for each. */
class CanvasInOtherJvmsTest {
  private static final String DRAWING =
      """
      const canvas = document.createElement('canvas'), c = canvas.getContext('2d');
      c?.fillText('H', 0, 10);
      [typeof Path2D, c && c.getImageData(0, 0, 10, 10).data.some(Boolean), canvas.toDataURL?.().slice(0, 14)].join()
      """;

  public static void main(String[] arguments) {
    try (Window window = Pages.open("")) {
      System.out.print(window.evaluate(DRAWING) + " " + System.getProperty("java.awt.headless"));
    }
  }

  @Test
  void withoutTheDesktopModuleThereIsNoContext() throws IOException {
    String modules =
        "java.base,java.logging,java.management,java.naming,java.net.http,java.sql,java.xml,jdk.management,jdk.unsupported";

    assertThat(outputWith("--limit-modules=" + modules)).isEqualTo("undefined,, null");
  }

  @Test
  void drawingNeedsNoDisplayAndLeavesAwtAsItIs() throws IOException {
    assertThat(outputWith("-Djava.awt.headless=false"))
        .isEqualTo("function,true,data:image/png false");
  }

  private static String outputWith(String option) throws IOException {
    ProcessBuilder jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                CanvasInOtherJvmsTest.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    jvm.environment().remove("DISPLAY");
    try (InputStream output = jvm.start().getInputStream()) {
      return new String(output.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
