package dev.pollard.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;

import dev.pollard.html.file.File;
import dev.pollard.html.net.MissingFixtureException;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.selenium.PollardDriver;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.context.junit.jupiter.web.SpringJUnitWebConfig;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

@SpringJUnitWebConfig(Shop.class)
class MockMvcLoaderTest {
  private MockMvcLoader loader;
  private Window window;

  @BeforeEach
  void openHomePage(WebApplicationContext context) {
    loader =
        MockMvcLoader.of(
            MockMvcBuilders.webAppContextSetup(context).apply(springSecurity()).build());
    window = Window.fromUrl("http://localhost/", options(loader));
  }

  @AfterEach
  void closeWindow() {
    window.close();
  }

  private static WindowOptions options(ResourceLoader loader) {
    return WindowOptions.builder().scripts(true).loader(loader).build();
  }

  private String text() {
    window.waitForLoad();
    return window.getDocument().getBody().getTextContent();
  }

  private String visit(String path) {
    window.navigate("http://localhost" + path);
    return text();
  }

  @Test
  void plusInAQueryIsASpace() {
    User.type(window.waitFor("#search input"), "c++ & thé\n");

    assertThat(text()).isEqualTo("[c++ & thé] http://localhost/search?q=c%2B%2B+%26+th%C3%A9");
  }

  @Test
  void queryMayHoldWhatAUriMayNot() {
    assertThat(visit("/search?q={a|b}&q=100%"))
        .isEqualTo("[{a|b}, 100%] http://localhost/search?q={a|b}&q=100%");
  }

  @Test
  void flashAttributeSurvivesOneRedirect() {
    User.type(window.waitFor("#order input"), "thé + milk\n");

    assertThat(text()).isEqualTo("Ordered thé + milk");
    assertThat(window.getLocation().getHref()).isEqualTo("http://localhost/done");
    assertThat(visit("/done")).isEqualTo("null");
  }

  @Test
  void postWithoutTheCsrfTokenIsForbidden() {
    User.type(window.waitFor("#forged input"), "tea\n");
    window.waitForLoad();

    assertThat(window.getResponse().getStatus()).isEqualTo(403);
  }

  @Test
  void uploadCarriesFieldsAndBinaryFiles() {
    User.type(window.waitFor("[name=note]"), "für");
    User.upload(
        window.waitFor("[name=files]"),
        new File(new byte[] {0, -1, '\r', '\n'}, "bücher.bin", "image/png"),
        new File("a", "a.txt", "text/plain"));
    User.submit(window.waitFor("#upload"));

    assertThat(text()).isEqualTo("für bücher.bin image/png 00ff0d0a a.txt text/plain 61");
  }

  @Test
  void uploadWithNoFileChosenGivesAnEmptyOne() {
    User.submit(window.waitFor("#upload"));

    assertThat(text().strip()).isEqualTo("application/octet-stream");
  }

  @Test
  void eachWindowHasASessionOfItsOwn() {
    visit("/visits");

    try (Window other = Window.fromUrl("http://localhost/visits", options(loader))) {
      assertThat(other.getDocument().getBody().getTextContent()).isEqualTo("Visit 1");
    }
    assertThat(visit("/visits")).isEqualTo("Visit 2");
  }

  @Test
  void cookiesGoBothWays() {
    assertThat(visit("/theme")).isEqualTo("light");
    assertThat(visit("/theme")).isEqualTo("dark");
    assertThat(window.getHTMLDocument().getCookie()).isEqualTo("theme=dark");
  }

  @Test
  void loginChangesTheSessionCookieAndLogoutEndsTheSession() {
    visit("/account");
    String before = window.getProfile().getCookies().getCookies().toString();
    User.type(window.waitFor("#username"), "ada\ttea\n");

    assertThat(text()).isEqualTo("Hello, ada");
    assertThat(window.getProfile().getCookies().getCookies().toString()).isNotEqualTo(before);

    visit("/logout");
    User.click(window.waitFor("button"));
    window.waitForLoad();
    visit("/account");
    assertThat(window.getLocation().getPathname()).isEqualTo("/login");
  }

  @Test
  void asynchronousControllerIsAwaited() throws IOException {
    assertThat(visit("/slow")).isEqualTo("Worth the wait");
    assertThat(loader.load(ResourceRequest.get("http://localhost/slow")).getText())
        .isEqualTo("Worth the wait");
  }

  @Test
  void longPollIsAnsweredByALaterFetch() {
    Object both =
        window.evaluate(
            """
            const headers = {'X-CSRF-TOKEN': document.querySelector('meta').content};
            Promise.all([fetch('/news'), fetch('/news', {method: 'PUT', headers, body: 'Open'})]
                .map(async response => (await response).text())).then(String)""");

    assertThat(window.await(both)).isEqualTo("Open,published true");
  }

  @Test
  void forwardKeepsTheAddressTheParametersAndTheCookies() {
    assertThat(visit("/old?q=second")).startsWith("[first, second]");
    assertThat(window.getLocation().getPathname()).isEqualTo("/old");
    assertThat(window.getHTMLDocument().getCookie()).isEqualTo("came=byForward");
  }

  @Test
  void failuresNameTheirCause() {
    assertThatThrownBy(() -> visit("/broken")).hasMessageContaining("out of stock");
    assertThatThrownBy(() -> visit("/circle")).hasMessageContaining("over 20 forwards");
    assertThatThrownBy(() -> window.navigate("http://cdn.test/"))
        .hasMessageContaining("MockMvc answers only for [localhost]");
  }

  @Test
  void otherHostsAndAContextPathCanBeNamed() throws IOException {
    ResourceLoader shop = loader.withHosts("Shop.test").withContextPath("/app");

    assertThat(shop.load(ResourceRequest.get("https://shop.test/app/search?q=a")).getText())
        .isEqualTo("[a] https://shop.test/app/search?q=a");
    assertThatThrownBy(() -> shop.load(ResourceRequest.get("https://shop.test/apple")))
        .isInstanceOf(MissingFixtureException.class);
  }

  @Test
  @WithMockUser("grace")
  void driverSeesTheMockUserOfTheTestsThread() {
    WebDriver driver = new PollardDriver(options(loader));
    try {
      driver.get("http://localhost/account");

      assertThat(driver.findElement(By.tagName("body")).getText()).isEqualTo("Hello, grace");
    } finally {
      driver.quit();
    }
  }
}
