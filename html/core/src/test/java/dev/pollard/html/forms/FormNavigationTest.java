package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.api.Test;

class FormNavigationTest {
  private final RequestLog log =
      new RequestLog(request -> ResourceResponse.html("<h1>" + request.getText() + "</h1>"));

  private Window open(String markup) {
    return Window.fromHtml(
        markup, "http://shop.test/", WindowOptions.builder().loader(log).build());
  }

  @Test
  void enterPostsTheFormAndShowsTheAnswer() {
    try (Window window = open("<form method=post action=login><input name=who></form>")) {
      User.type(window.getDocument().querySelector("input"), "Ada L\n");

      assertThat(window.waitFor("h1").getTextContent()).isEqualTo("who=Ada+L");
      assertThat(log.getRequests()).hasToString("[POST http://shop.test/login]");
    }
  }

  @Test
  void invalidFormSendsNothingAndFocusesTheControl() {
    try (Window window = open("<form><input required><button></button></form>")) {
      User.submit(window.getDocument().querySelector("form"));
      window.runUntilIdle();

      assertThat(log.getRequests()).isEmpty();
      assertThat(window.getDocument().querySelector("input:focus")).isNotNull();
    }
  }

  @Test
  void buttonsSubmissionSupersedesOneThatItsListenerMade() {
    try (Window window =
        open(
            """
            <iframe name=a></iframe><iframe name=b></iframe>
            <form action=first target=a><button formaction=second formtarget=b></button></form>""")) {
      HTMLFormElement form = (HTMLFormElement) window.waitFor("form");
      form.addEventListener("click", click -> form.submit());
      User.submit(form);
      window.runUntilIdle();

      assertThat(log.getRequests()).hasToString("[GET http://shop.test/second?]");
    }
  }

  @Test
  void goingBackRestoresWhatWasEnteredButNoSecret() {
    try (Window window =
        open(
"""
<form action=next><input name=a><input name=b type=password><input name=c autocomplete=off>
<input name=d type=checkbox><select name=e><option>1<option>2</select></form>""")) {
      User.type(window.waitFor("input"), "x\tx\tx\t ");
      User.choose(window.waitFor("select"), "2");
      User.submit(window.waitFor("form"));
      window.waitFor("h1");
      window.getHistory().back();
      window.runUntilIdle();

      assertThat(new FormData((HTMLFormElement) window.waitFor("form")).entries())
          .hasToString("[a=x, b=, c=, d=on, e=2]");
    }
  }

  @Test
  void idleButtonInsideALinkFollowsIt() {
    try (Window window = open("<a href=next><button>Next</button></a>")) {
      User.click(window.waitFor("button"));
      window.runUntilIdle();

      assertThat(log.getRequests()).hasToString("[GET http://shop.test/next]");
    }
  }
}
