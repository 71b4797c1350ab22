package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;
import static dev.pollard.webdriver.internal.session.Session.Kind.NAVIGATES;
import static dev.pollard.webdriver.internal.session.Session.Kind.READS;

import dev.pollard.dom.Element;
import dev.pollard.html.url.URL;
import dev.pollard.html.window.LoadStage;
import dev.pollard.html.window.Window;
import java.util.function.Consumer;

/** The commands of <a href="https://w3c.github.io/webdriver/#navigation">navigation</a>. */
final class Navigating {
  private Navigating() {}

  static void addTo(Routes routes) {
    routes.perform("POST url", NAVIGATES, Navigating::navigateTo);
    routes.perform("POST back", NAVIGATES, call -> go(call, top -> top.getHistory().back()));
    routes.perform("POST forward", NAVIGATES, call -> go(call, top -> top.getHistory().forward()));
    routes.perform("POST refresh", NAVIGATES, call -> go(call, top -> top.getLocation().reload()));
    routes.answer("GET url", READS, call -> call.top().getDocument().getURL());
    routes.answer("GET title", READS, call -> call.top().getDocument().getTitle());
    routes.answer("GET source", READS, Navigating::source);
  }

  private static void navigateTo(Call call) {
    String url = call.body().string("url");
    if (!URL.canParse(url)) {
      throw INVALID_ARGUMENT.because('"' + url + "\" is not an absolute URL");
    }
    go(call, top -> top.startNavigation(url));
  }

  private static void go(Call call, Consumer<Window> start) {
    Window top = call.top();
    call.session().windows().switchTo(top);
    start.accept(top);
    call.session().awaitLoad();
    if (!top.getClosed() && top.hasReached(LoadStage.LOADED)) {
      top.waitForLoad(); // It returns at once, but throws if no page came.
    }
  }

  private static String source(Call call) {
    Element root = call.document().getDocumentElement();
    return root == null ? "" : root.getOuterHTML();
  }
}
