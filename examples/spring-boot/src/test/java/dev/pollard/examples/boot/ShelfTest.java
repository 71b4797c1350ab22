package dev.pollard.examples.boot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.selenium.PollardDriver;
import dev.pollard.spring.MockMvcLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.MockMvc;

@SpringBootTest(properties = "spring.security.user.password=tea")
@AutoConfigureMockMvc
class ShelfTest {
  private WindowOptions options;

  @BeforeEach
  void answerFromMockMvc(@Autowired MockMvc mvc) {
    options = WindowOptions.builder().scripts(true).loader(MockMvcLoader.of(mvc)).build();
  }

  @Test
  void userLogsInUploadsAndPreviews(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("shopping list.txt"), "Thé");
    WebDriver driver = new PollardDriver(options);
    try {
      driver.get("http://localhost/");
      driver.findElement(By.name("username")).sendKeys("user");
      driver.findElement(By.name("password")).sendKeys("tea\n");
      assertThat(driver.findElement(By.tagName("h1")).getText()).isEqualTo("Files of user");

      driver.findElement(By.name("file")).sendKeys(file.toString());
      driver.findElement(By.tagName("button")).click();
      assertThat(driver.findElement(By.cssSelector("[role=status]")).getText())
          .isEqualTo("Stored 4 bytes");

      driver.findElement(By.linkText("shopping list.txt")).click();
      assertThat(driver.findElement(By.tagName("pre")).getText()).isEqualTo("Thé");
    } finally {
      driver.quit();
    }
  }

  @Test
  void wrongPasswordIsExplained() {
    try (Window window = Window.fromUrl("http://localhost/", options)) {
      User.type(window.waitFor("[name=username]"), "user\tcoffee\n");

      assertThat(window.waitFor("[role=alert]").getTextContent())
          .isEqualTo("Wrong name or password");
    }
  }

  @Test
  @WithMockUser("guest")
  void mockUserNeedsNoLogin() {
    try (Window window = Window.fromUrl("http://localhost/", options)) {
      assertThat(window.waitFor("h1").getTextContent()).isEqualTo("Files of guest");
    }
  }
}
