package dev.pollard.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GreetingServerTest {
  private final ResourceLoader http = ResourceLoader.http();
  private GreetingServer server;

  @BeforeEach
  void start() throws IOException {
    server = new GreetingServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void eachOfManyVisitorsAtOnceGetsTheirOwnPage() throws Exception {
    Threads.runTogether(
        visitor -> {
          for (int round = 0; round < 5; round++) {
            Document page = Html.parse(get("?name=v" + visitor + "&item=" + round).getBody());
            assertThat(page.querySelector("h1").getTextContent()).isEqualTo("Hello, v" + visitor);
            assertThat(page.querySelector("ul").getInnerHTML()).isEqualTo("<li>" + round + "</li>");
            assertThat(page.getElementById("empty")).isNull();
          }
        });
  }

  @Test
  void visitorsTextStaysText() throws IOException {
    assertThat(get("?name=%3Cscript%3EZo%C3%AB").getText())
        .contains("<span id=\"name\">&lt;script&gt;Zoë</span>", "Your basket is empty.");
  }

  @Test
  void textThatHtmlCannotHoldIsABadRequest() throws IOException {
    assertThat(get("?name=%00").getStatus()).isEqualTo(400);
  }

  private ResourceResponse get(String query) throws IOException {
    return http.load(ResourceRequest.get(server.getUri() + query));
  }
}
