package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AttributesTest {
  private final Document document = new Document().getImplementation().createHTMLDocument();
  private final Element element = document.createElement("P");

  @Test
  void htmlNamesIgnoreCaseAndKeepTheirOrder() {
    element.setAttribute("B", "1");
    element.setAttribute("a", "2");
    element.setAttribute("b", "3");
    assertThat(element.getAttributeNames()).containsExactly("b", "a");
    assertThat(element.getAttribute("B")).isEqualTo("3");
  }

  @Test
  void attrNodeIsLiveUntilRemovedAndThenKeepsItsValue() {
    element.setAttributeNS("urn:x", "p:a", "1");
    Attr attr = element.getAttributeNodeNS("urn:x", "a");
    element.setAttributeNS("urn:x", "q:a", "2");
    assertThatThrownBy(() -> document.getBody().setAttributeNode(attr))
        .hasToString("InUseAttributeError: setAttributeNode: \"p:a\" belongs to <p>");
    element.removeAttribute("p:a");
    assertThat(attr.getValue()).isEqualTo("2");
    assertThat(attr.getOwnerElement()).isNull();
  }

  @Test
  void refusesNamesThatMarkupCouldNotHold() {
    assertThatThrownBy(() -> element.setAttribute("a b", ""))
        .hasToString("InvalidCharacterError: setAttribute: \"a b\" is not an attribute name");
    assertThatThrownBy(() -> element.setAttributeNS(null, "p:a", ""))
        .hasToString("NamespaceError: setAttributeNS: \"p:a\" cannot be in no namespace");
  }

  @Test
  void classListIsAnOrderedSet() {
    element.setClassName(" b a  b c");
    element.getClassList().replace("c", "b");
    element.getClassList().toggle("d");
    assertThatThrownBy(() -> element.getClassList().add("e", ""))
        .hasToString("SyntaxError: add: the token is empty");
    assertThat(element.getClassName()).isEqualTo("b a d");
  }

  @Test
  void datasetMapsCamelCaseToDashes() {
    element.getDataset().set("userId", "7");
    element.setAttribute("data-a-1", "x");
    assertThat(element.getAttribute("data-user-id")).isEqualTo("7");
    assertThat(element.getDataset().toMap().keySet()).containsExactly("userId", "a-1");
  }

  @Test
  void cloneSharesNoChangeWithItsSource() {
    element.setAttribute("a", "old");
    Element copy = element.cloneNode(false);
    copy.getAttributeNode("a").setValue("new");
    assertThat(element.getAttribute("a")).isEqualTo("old");
  }
}
