package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_ALERT;
import static dev.pollard.webdriver.internal.session.Session.Kind.MANAGES;

import dev.pollard.webdriver.internal.session.Prompt;

/** The commands for <a href="https://w3c.github.io/webdriver/#user-prompts">user prompts</a>. */
final class Alerts {
  private Alerts() {}

  static void addTo(Routes routes) {
    routes.answer("GET alert/text", MANAGES, call -> open(call).message());
    routes.perform("POST alert/text", MANAGES, call -> open(call).type(call.body().string("text")));
    routes.perform("POST alert/accept", MANAGES, call -> close(call, true));
    routes.perform("POST alert/dismiss", MANAGES, call -> close(call, false));
  }

  private static Prompt open(Call call) {
    call.top();
    Prompt prompt = call.session().thread().prompt();
    if (prompt == null) {
      throw NO_SUCH_ALERT.because("no dialog is open");
    }
    return prompt;
  }

  private static void close(Call call, boolean accept) {
    open(call);
    call.session().thread().closePrompt(accept);
  }
}
