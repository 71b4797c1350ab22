package dev.pollard.webdriver.internal.commands;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_ELEMENT;
import static dev.pollard.webdriver.internal.protocol.ErrorCode.NO_SUCH_SHADOW_ROOT;
import static dev.pollard.webdriver.internal.session.Session.Kind.READS;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.window.Window;
import dev.pollard.webdriver.internal.page.Locator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands that <a href="https://w3c.github.io/webdriver/#element-retrieval">find</a>. */
final class Finding {
  private Finding() {}

  static void addTo(Routes routes) {
    addSearches(routes, "", Call::document);
    addSearches(routes, "element/*/", Call::element);
    addSearches(routes, "shadow/*/", call -> call.session().references().shadowRoot(call.name()));
    routes.answer("GET element/active", READS, Finding::activeElement);
    routes.answer("GET element/*/shadow", READS, Finding::shadowRoot);
  }

  private static void addSearches(Routes routes, String path, Function<Call, ParentNode> root) {
    routes.answer("POST " + path + "element", READS, call -> findOne(call, root));
    routes.answer("POST " + path + "elements", READS, call -> find(call, root, false));
  }

  private static Object findOne(Call call, Function<Call, ParentNode> root) {
    List<?> found = find(call, root, true);
    if (found.isEmpty()) {
      throw NO_SUCH_ELEMENT.because(
          "nothing matches "
              + Locator.of(call.body())
              + " at "
              + call.document().getURL()
              + describeCauses(call.window()));
    }
    return found.get(0);
  }

  private static String describeCauses(Window window) {
    List<Throwable> errors = window.getErrors();
    if (!window.getOptions().getScripts()) {
      return " (scripts are off)";
    }
    return errors.isEmpty()
        ? ""
        : "\nThe window's last error: " + errors.get(errors.size() - 1).getMessage();
  }

  /** The root is looked up at each try, since another page may come during the wait. */
  private static List<?> find(Call call, Function<Call, ParentNode> root, boolean firstOnly) {
    Locator locator = Locator.of(call.body());
    List<Element> found = new ArrayList<>();
    call.session().waitImplicitly(() -> found.addAll(locator.find(root.apply(call), firstOnly)));
    return found.stream().map(call.session().references()::toJson).toList();
  }

  private static @Nullable Object activeElement(Call call) {
    Document document = call.document();
    Element active =
        document instanceof HTMLDocument html
            ? html.getActiveElement()
            : document.getDocumentElement();
    if (active == null) {
      throw NO_SUCH_ELEMENT.because("the page is empty");
    }
    return call.session().references().toJson(active);
  }

  private static @Nullable Object shadowRoot(Call call) {
    Element host = call.element();
    if (host.getShadowRoot() == null) {
      throw NO_SUCH_SHADOW_ROOT.because(host + " has no open shadow root");
    }
    return call.session().references().toJson(host.getShadowRoot());
  }
}
