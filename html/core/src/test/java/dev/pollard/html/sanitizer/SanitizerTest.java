package dev.pollard.html.sanitizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Element;
import dev.pollard.dom.GetHTMLOptions;
import dev.pollard.html.Html;
import java.util.List;
import org.junit.jupiter.api.Test;

class SanitizerTest {
  private final Element target = Html.parse("").getBody();

  private String set(SanitizerConfig.Builder config, String markup) {
    new Sanitizer(config.build()).setHTML(target, markup);
    return target.getHTML(GetHTMLOptions.builder().serializableShadowRoots(true).build());
  }

  @Test
  void theDefaultKeepsStructureAndNothingThatRunsOrLoads() {
    target.setHTML("<p class=a lang=en onclick=go()>a<img src=x><!--c--><a href=javascript:go()>b");
    assertThat(target.getInnerHTML()).isEqualTo("<p lang=\"en\">a<a>b</a></p>");
    assertThat(Html.serialize(Html.parseSanitized("<title>T</title><script>go()</script><div>a")))
        .isEqualTo("<html><head><title>T</title></head><body><div>a</div></body></html>");
  }

  @Test
  void safeMethodsRemoveScriptWhateverIsAllowed() {
    assertThat(
            set(
                SanitizerConfig.builder(),
                "<form action=javascript:1 one=1></form><iframe></iframe><math href=javascript:1>"
                    + "</math><svg><a xlink:href=javascript:1></a><set attributeName=href /><use/>"
                    + "</svg><template><script></script></template><p><template"
                    + " shadowrootmode=open shadowrootserializable><i onload=1></i></template>"))
        .isEqualTo(
            "<form one=\"1\"></form><math></math><svg><a></a><set></set></svg><template></template>"
                + "<p><template shadowrootmode=\"open\" shadowrootserializable=\"\"><i></i>"
                + "</template></p>");
  }

  @Test
  void unsafeMethodKeepsWhatIsAllowed() {
    new Sanitizer(SanitizerConfig.builder().removeElements(List.of("i")).build())
        .setHTMLUnsafe(target, "<b onclick=1></b><i></i>");
    assertThat(target.getInnerHTML()).isEqualTo("<b onclick=\"1\"></b>");
  }

  @Test
  void replacedElementLeavesItsFilteredChildren() {
    assertThat(
            set(
                SanitizerConfig.builder().replaceWithChildrenElements(List.of("b")),
                "a<b>c<b><script></script>d</b></b>"))
        .isEqualTo("acd");
    assertThat(target.getChildNodes()).hasSize(1);
  }

  @Test
  void anElementHasItsOwnAttributes() {
    Object link =
        SanitizerElementNamespaceWithAttributes.builder()
            .name("a")
            .attributes(List.of("href"))
            .removeAttributes(List.of("id"))
            .build();
    assertThat(
            set(
                SanitizerConfig.builder().elements(List.of(link, "b")).attributes(List.of("id")),
                "<a href=x id=y data-z=1></a><b href=x id=y></b>"))
        .isEqualTo("<a href=\"x\" data-z=\"1\"></a><b id=\"y\"></b>");
  }

  @Test
  void changesSayWhetherTheyChangedAnything() {
    Sanitizer sanitizer = new Sanitizer();
    assertThat(sanitizer.allowElement("img")).isTrue();
    assertThat(sanitizer.allowElement("img")).isFalse();
    assertThat(sanitizer.removeAttribute("href")).isTrue();
    assertThat(sanitizer.removeAttribute("href")).isFalse();
    assertThat(sanitizer.replaceElementWithChildren("html")).isFalse();
    assertThat(sanitizer.removeUnsafe()).isFalse();
    new Sanitizer(sanitizer.get()).setHTML(target, "<img><a href=x></a>");
    assertThat(target.getInnerHTML()).isEqualTo("<img><a></a>");
  }

  @Test
  void contradictoryConfigurationIsRefused() {
    assertThatThrownBy(
            () -> set(SanitizerConfig.builder().elements(List.of()).removeElements(List.of()), ""))
        .hasMessage(
            "Sanitizer: the configuration lists both the elements to allow and those to remove");
    assertThatThrownBy(() -> set(SanitizerConfig.builder().attributes(List.of("a", "a")), ""))
        .hasMessageEndingWith("lists \"a\" twice");
  }
}
