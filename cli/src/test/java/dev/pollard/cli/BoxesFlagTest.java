package dev.pollard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoxesFlagTest {
  @TempDir Path folder;

  @Test
  void boxesFollowTheLinkedStyleSheets() throws IOException {
    Files.writeString(folder.resolve("page.css"), "div { width: 30px; height: 20px }");
    Path page = folder.resolve("page.html");
    Files.writeString(
        page, "<!doctype html><link rel=stylesheet href=page.css><div></div><div hidden></div>");
    String json = CommandRun.of("query", "div", page.toString(), "--json", "--boxes").out();
    assertThat(json.replaceAll("\\s", ""))
        .contains("\"box\":{\"x\":8.0,\"y\":8.0,\"width\":30.0,\"height\":20.0},\"visible\":true")
        .endsWith("</div>\",\"visible\":false}]");
  }

  @Test
  void boxesNeedJson() {
    assertThat(CommandRun.of("query", "div", "--boxes").err()).contains("--boxes needs --json");
  }
}
