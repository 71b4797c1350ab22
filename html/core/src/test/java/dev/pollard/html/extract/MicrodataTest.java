package dev.pollard.html.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.webidl.QuotaExceededError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MicrodataTest {
  private static Microdata read(String markup) {
    return Microdata.of(Html.parse("<base href='https://example.test/'>" + markup));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <meta itemprop=p content=c>             | c
          <img itemprop=p src=i.png alt=no>       | https://example.test/i.png
          <a itemprop=p>no</a>                    | ''
          <object itemprop=p data=o></object>     | https://example.test/o
          <data itemprop=p value=7>no</data>      | 7
          <time itemprop=p datetime=2024>no</time>| 2024
          <time itemprop=p>2025<b>no</b></time>   | 2025
          <p itemprop=p content=no>a <b>b</b></p> | a b
          """)
  void theElementDecidesWhereAValueComesFrom(String property, String expected) {
    assertThat(read("<div itemscope>" + property).getItems().get(0).getText("p"))
        .isEqualTo(expected);
  }

  @Test
  void nestedItemsKeepTheirOwnProperties() {
    Microdata data =
        read(
            "<div itemscope itemtype='urn:a urn:b urn:a' itemid=1><b itemprop='name alias name'>\"Ann\"</b>"
                + "<p itemprop=pet itemscope><i itemprop=name>Rex</i></p></div><p itemscope>");

    assertThat(data.getItems("urn:b").get(0).getItem("pet").getText("name")).isEqualTo("Rex");
    assertThat(data.toJson())
        .isEqualTo(
            """
            {"items":[{"type":["urn:a","urn:b"],"id":"https://example.test/1","properties":{\
            "name":["\\"Ann\\""],"alias":["\\"Ann\\""],"pet":[{"properties":{"name":["Rex"]}}]}},\
            {"properties":{}}]}""");
  }

  @Test
  void referencedPropertiesComeOnceAndInTreeOrder() {
    Microdata data =
        read(
            "<p id=a itemprop=n>1</p><div itemscope itemref='c a b c gone'><p id=b itemprop=n>2</div><div id=c><p itemprop=n>3");

    assertThat(data.getItems().get(0).getTexts("n")).containsExactly("1", "2", "3");
  }

  @Test
  void aLoopIsOneObjectInJavaAndAnErrorInJson() {
    Microdata data =
        read(
            "<div itemscope itemref=a></div><p id=a itemprop=x itemscope itemref=b><p id=b itemprop=y itemscope itemref=a>");
    MicrodataItem first = data.getItems().get(0).getItem("x");

    assertThat(first.getItem("y").getItem("x")).isSameAs(first);
    assertThat(data.toJson()).contains("{\"y\":[{\"properties\":{\"x\":[\"ERROR\"]}}]}");
  }

  @Test
  void jsonThatDoublesAtEveryLevelIsRefused() {
    Document document = Html.parse("<div itemscope>" + "<div itemprop='a b' itemscope>".repeat(60));

    assertThatThrownBy(Microdata.of(document, 10_000)::toJson)
        .isInstanceOf(QuotaExceededError.class)
        .hasMessage("toJson: the microdata needs more than the limit of 10000 characters");
  }

  @Test
  void itemsNestAsDeepAsElementsDo() {
    Document document = Html.parse("");
    Element inner = null;
    for (int depth = 0; depth < 20_000; depth++) {
      Element outer = document.createElement("div");
      outer.setAttribute("itemscope", "");
      outer.setAttribute("itemprop", "p");
      outer.append(inner == null ? "" : inner);
      inner = outer;
    }

    assertThat(Microdata.of(inner).toJson().split("properties", -1)).hasSize(20_001);
  }
}
