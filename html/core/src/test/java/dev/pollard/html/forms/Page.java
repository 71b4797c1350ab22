package dev.pollard.html.forms;

import dev.pollard.dom.Element;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** A parsed page whose events are written down. */
public final class Page {
  public final HTMLDocument document;
  public final List<String> log = new ArrayList<>();

  public Page(String body) {
    document = Html.parse("<!doctype html><base href='http://shop.test/a/'><body>" + body);
  }

  public <T extends Element> T find(String selector, Class<T> type) {
    return type.cast(Objects.requireNonNull(document.querySelector(selector), selector));
  }

  public HTMLElement find(String selector) {
    return find(selector, HTMLElement.class);
  }

  public HTMLInputElement input() {
    return input("input");
  }

  public HTMLInputElement input(String selector) {
    return find(selector, HTMLInputElement.class);
  }

  public HTMLFormElement form() {
    return find("form", HTMLFormElement.class);
  }

  public HTMLSelectElement select() {
    return find("select", HTMLSelectElement.class);
  }

  public HTMLTextAreaElement textArea() {
    return find("textarea", HTMLTextAreaElement.class);
  }

  /** The ids of the elements that match, joined by spaces. */
  public String ids(String selector) {
    return ids(document.querySelectorAll(selector));
  }

  public static String ids(Iterable<? extends Element> elements) {
    StringJoiner ids = new StringJoiner(" ");
    elements.forEach(element -> ids.add(element.getId()));
    return ids.toString();
  }

  /** Logs events of the types as their type, followed by {@code #} and any id of their target. */
  public Page record(String types) {
    for (String type : Ascii.split(types)) {
      document.addEventListener(
          type,
          event -> {
            String id = ((Element) Objects.requireNonNull(event.getTarget())).getId();
            log.add(id.isEmpty() ? type : type + "#" + id);
          },
          true);
    }
    return this;
  }

  /** The events that were logged since the last call, joined by spaces. */
  public String events() {
    String events = String.join(" ", log);
    log.clear();
    return events;
  }
}
