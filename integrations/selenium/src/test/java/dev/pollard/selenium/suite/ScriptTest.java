package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.ScriptTimeoutException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.logging.LogType;

class ScriptTest extends SuiteCase {
  private Object async(String code, Object... arguments) {
    return ((JavascriptExecutor) driver).executeAsyncScript(code, arguments);
  }

  @Test
  void valuesCrossInBothDirections() {
    open("<p>A");
    List<Object> values = List.of(1L, 2.5, "é😀", true, List.of(Map.of("p", find("p"))));

    assertThat(script("return arguments[0]", values)).isEqualTo(values);
    assertThat(script("return [undefined, null, NaN, 2 ** 40, this === window]"))
        .isEqualTo(Arrays.asList(null, null, null, 1L << 40, true));
    assertThat(script("1 + 1 // no return")).isNull();
  }

  @Test
  void collectionsAndWebObjectsAreCloned() {
    open("<p class='a b' data-x=1 style='margin: 0; height: 10px'></p><p></p>");

    assertThat(script("return document.querySelectorAll('p')"))
        .isEqualTo(driver.findElements(By.tagName("p")));
    assertThat(script("const p = arguments[0]; return [p.classList, p.dataset]", find("p")))
        .isEqualTo(List.of(List.of("a", "b"), Map.of("x", "1")));
    assertThat(
            ((Map<?, ?>) script("return arguments[0].getBoundingClientRect()", find("p")))
                .get("height"))
        .isEqualTo(10L);
    assertThat(script("return document")).isInstanceOf(WebElement.class);
    assertThat(script("return {toJSON: () => 'own'}")).isEqualTo("own");
  }

  @Test
  void errorsAreReported() {
    open("");

    assertThatThrownBy(() -> script("throw new Error('out of tea')"))
        .isInstanceOf(JavascriptException.class)
        .hasMessageContaining("javascript error: out of tea");
    for (String code : List.of("return (", "const a = []; a.push(a); return a")) {
      assertThatThrownBy(() -> script(code)).isInstanceOf(JavascriptException.class);
    }
    assertThatThrownBy(() -> script("return document.createElement('p')"))
        .isInstanceOf(StaleElementReferenceException.class);
  }

  @Test
  void promiseIsAwaited() {
    open("");

    assertThat(script("return new Promise(done => setTimeout(done, 30, 'late'))"))
        .isEqualTo("late");
    assertThat(script("return (await fetch('/none')).status")).isEqualTo(404L);
    assertThatThrownBy(() -> script("return Promise.reject(new Error('no'))"))
        .isInstanceOf(JavascriptException.class);
  }

  @Test
  void asynchronousScriptCallsBack() {
    open("<p>");

    assertThat(async("setTimeout(arguments[1], 30, arguments[0])", find("p"))).isEqualTo(find("p"));
  }

  @Test
  void scriptThatNeverCallsBackTimesOut() {
    open("");
    driver.manage().timeouts().scriptTimeout(Duration.ofMillis(100));
    try {
      assertThatThrownBy(() -> async("setTimeout(arguments[0], 60000)"))
          .isInstanceOf(ScriptTimeoutException.class);
    } finally {
      driver.manage().timeouts().scriptTimeout(Duration.ofSeconds(30));
    }
  }

  @Test
  void consoleErrorsAreInTheBrowserLog() {
    open("<script>console.error('no milk')</script>");

    assertThat(driver.manage().logs().getAvailableLogTypes()).contains(LogType.BROWSER);
    assertThat(driver.manage().logs().get(LogType.BROWSER))
        .anyMatch(
            entry ->
                entry.getLevel().equals(Level.SEVERE) && entry.getMessage().contains("no milk"));
  }
}
