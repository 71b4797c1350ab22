package dev.pollard.html.internal.elements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.html.Html;
import org.junit.jupiter.api.Test;

class DocumentNamesTest {
  @Test
  void anImageIsFoundByIdOnlyIfItHasAName() {
    Document document =
        Html.parse("<img id=a><img id=b name=c><object id=d></object><p id=e name=f>");

    assertThat(DocumentNames.supportedNames(document)).containsExactly("b", "c", "d");
    assertThat(DocumentNames.getNamed(document, "a")).isNull();
  }

  @Test
  void anObjectGivesWayToTheEmbedInsideIt() {
    Document document = Html.parse("<object id=movie name=outer><embed name=movie></object>");

    assertThat(DocumentNames.getNamed(document, "movie")).isSameAs(document.querySelector("embed"));
    assertThat(DocumentNames.supportedNames(document)).containsExactly("movie");
  }

  @Test
  void namesFollowTheTree() {
    Document document = Html.parse("<form></form>");
    Element form = document.querySelector("form");
    assertThat(DocumentNames.getNamed(document, "login")).isNull();

    form.setAttribute("name", "login");
    assertThat(DocumentNames.getNamed(document, "login")).isSameAs(form);

    document.getBody().appendChild(form.cloneNode(false));
    assertThat((HTMLCollection<?>) DocumentNames.getNamed(document, "login")).hasSize(2);

    document.getBody().replaceChildren();
    assertThat(DocumentNames.getNamed(document, "login")).isNull();
  }

  @Test
  void allTakesAnIndexOrAName() {
    Document document = Html.parse("<input name=q><p id=twice><p id=twice><div name=unlisted>");
    HTMLAllCollection all = RareCollections.getAll(document);

    assertThat(all.item("2")).isSameAs(document.getBody());
    assertThat(all.item("q")).isSameAs(document.querySelector("input"));
    assertThat((HTMLCollection<?>) all.namedItem("twice")).hasSize(2);
    assertThat(all.supportedNames()).containsExactly("q", "twice");
  }
}
