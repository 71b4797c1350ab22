package dev.pollard.compatibility;

import static java.util.Objects.requireNonNull;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.xml.Xml;
import dev.pollard.events.Event;
import dev.pollard.html.Html;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.css.Styles;
import dev.pollard.html.elements.HTMLAnchorElement;
import dev.pollard.html.file.Blob;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.url.URL;
import dev.pollard.html.url.URLSearchParams;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.storage.Storage;
import dev.pollard.storage.Store;
import java.io.IOException;
import java.nio.file.Path;

/** Uses each part of pollard-html as a program written for 0.1.0 would. It must never change. */
public final class HtmlProgram {
  private HtmlProgram() {}

  public static void main(String[] args) throws IOException {
    String page = "<style>a { color: red }</style><li class=todo><a href=/tea?size=2>Tea</a></li>";
    Document document = Html.parse(page, ParseOptions.builder().url("https://shop.test/").build());
    HTMLAnchorElement link = requireNonNull(document.querySelector("a", HTMLAnchorElement.class));
    System.out.println(new URL(link.getHref()).getHref());

    HTMLCollection<Element> todo = document.getElementsByClassName("todo");
    Element item = requireNonNull(todo.item(0));
    item.addEventListener("click", event -> item.getClassList().toggle("todo"));
    item.dispatchEvent(new Event("click"));
    System.out.println(todo.getLength());
    System.out.println(item.getOuterHTML());
    System.out.println(Styles.computed(link).getPropertyValue("color"));
    System.out.println(link.getInnerText());

    System.out.println(new URLSearchParams("q=green tea"));
    System.out.println(
        requireNonNull(Xml.parse("<feed v='1.0'/>").getDocumentElement()).getAttribute("v"));

    Storage storage = Store.inMemory().getStorage("https://shop.test");
    storage.setItem("theme", "dark");
    System.out.println(storage.getItem("theme"));

    Blob blob = new Blob(new byte[5], "text/plain");
    System.out.println(blob.getSize() + " " + blob.getType());

    RequestLog log = new RequestLog(request -> ResourceResponse.html("<title>Shop</title>"));
    System.out.println(titleFrom(log) + " " + log.getRequests().get(0).getUrl().getPathname());
    System.out.println(titleFrom(ResourceLoader.har(Path.of("recorded-by-0.1.0.har"))));
  }

  private static String titleFrom(ResourceLoader loader) {
    WindowOptions options = WindowOptions.builder().loader(loader).build();
    try (Window window = Window.fromUrl("https://shop.test/", options)) {
      return window.getDocument().getTitle();
    }
  }
}
