package dev.pollard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

class WebDriverCommandTest {
  @Test
  void servesOnThePortThatItPrintsUntilItIsStopped() throws Exception {
    PipedWriter out = new PipedWriter();
    BufferedReader printed = new BufferedReader(new PipedReader(out));
    Pollard pollard = new Pollard(new Streams(InputStream.nullInputStream(), out, System.err));
    Thread command =
        new Thread(() -> pollard.run(List.of("webdriver", "--port", "0", "--max-sessions", "3")));
    command.start();
    try {
      String address = printed.readLine().replace("Listening on ", "");

      assertThat(ResourceLoader.http().load(ResourceRequest.get(address + "/status")).getText())
          .contains("0 of 3 sessions are open");
      assertThat(CommandRun.of("webdriver", "--port", "" + URI.create(address).getPort()).err())
          .startsWith("pollard: cannot serve on port");
    } finally {
      command.interrupt();
      command.join();
    }
  }

  @Test
  void badArgumentsAreExplained() {
    assertThat(CommandRun.of("webdriver", "--port", "x").err()).contains("needs a whole number");
    assertThat(CommandRun.of("webdriver", "--port", "70000").err()).contains("from 0 to 65535");
    assertThat(CommandRun.of("webdriver", "page.html").err()).contains("takes no file");
  }
}
