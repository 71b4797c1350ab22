package dev.pollard.webdriver.internal.commands;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.window.Window;
import dev.pollard.webdriver.internal.protocol.Parameters;
import dev.pollard.webdriver.internal.session.Session;
import java.util.List;

/**
 * One use of a command.
 *
 * @param variables the parts of the path that stand where the route has a {@code *}
 */
record Call(Session session, List<String> variables, Parameters body) {
  Window window() {
    return session.windows().current();
  }

  Window top() {
    return session.windows().top();
  }

  Document document() {
    return window().getDocument();
  }

  /** The element that the path names. */
  Element element() {
    return session.references().element(variables.get(0));
  }

  /** The name at the end of the path, such as that of an attribute or a cookie. */
  String name() {
    return variables.get(variables.size() - 1);
  }
}
