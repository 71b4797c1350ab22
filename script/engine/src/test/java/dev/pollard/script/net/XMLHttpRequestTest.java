package dev.pollard.script.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XMLHttpRequestTest {
  /**
   * Runs the script with {@code xhr}, whose events collect in {@code events} until {@code ended}.
   */
  private static String run(ResourceLoader loader, String script) {
    return ScriptedPage.run(
        loader,
        """
        const xhr = new XMLHttpRequest(), events = [];
        xhr.onreadystatechange = () => events.push(xhr.readyState);
        for (const type of ['loadstart', 'progress', 'load', 'error', 'abort', 'timeout']) {
          xhr.addEventListener(type, () => events.push(type));
        }
        const ended = new Promise(done => xhr.onloadend = done);
        """
            + script);
  }

  @Test
  void eventsComeInBrowsersOrder() {
    String script =
        """
        xhr.upload.onload = e => events.push('uploaded ' + e.loaded);
        xhr.open('post', '/');
        xhr.setRequestHeader('Content-Type', 'text/plain; charset=latin1');
        xhr.send('é');
        await ended;
        return [events, xhr.status, xhr.responseText, xhr.getAllResponseHeaders()];
        """;

    assertThat(run(ScriptedPage::echo, script))
        .isEqualTo(
            "1,loadstart,uploaded 2,2,3,progress,4,load,200,é,content-type: text/plain;charset=UTF-8\r\n");
  }

  @Test
  void abortFromListenerEndsTheEvents() {
    String script =
        """
        xhr.addEventListener('readystatechange', () => xhr.readyState == 2 && xhr.abort());
        xhr.open('GET', '/');
        xhr.send();
        await ended;
        return [events, xhr.readyState, xhr.status];
        """;

    assertThat(run(request -> ResourceResponse.text("x"), script))
        .isEqualTo("1,loadstart,2,4,abort,0,0");
  }

  @Test
  void anotherOriginWithoutLeaveIsAnError() {
    String script =
        "xhr.open('GET', 'https://b.test/'); xhr.send(); await ended; return [events, xhr.responseText]";

    assertThat(run(request -> ResourceResponse.text("private"), script))
        .isEqualTo("1,loadstart,4,error,");
  }

  @Test
  void synchronousRequestReturnsOrThrows() {
    ResourceLoader site = Fixtures.builder(ScriptedPage.ADDRESS).json("a", "[1]").build();
    String script =
        """
        xhr.open('GET', 'a', false);
        xhr.send();
        const text = xhr.responseText;
        xhr.open('GET', 'b', false);
        try { xhr.send(); } catch (e) { return [events, text, e]; }
        """;

    assertThat(run(site, script))
        .isEqualTo("1,4,load,1,[1],NetworkError: send: GET https://a.test/dir/b: no fixture");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          json        | text/plain      | {"a":1}         | xhr.response.a                            | 1
          json        | text/plain      | {               | xhr.response                              | null
          arraybuffer | text/plain      | é               | xhr.response.byteLength                   | 2
          blob        | A/B             | é               | xhr.response.type                         | a/b;charset=utf-8
          text        | a/b;charset=gbk | 中              | xhr.response                              | 中
          document    | text/html       | <a href=x>é     | xhr.response.links[0].href                | https://a.test/x
          ''          | application/xml | <a>é</a>        | xhr.responseXML.documentElement.outerHTML | <a>é</a>
          ''          | application/xml | <a>             | xhr.responseXML                           | null
          """)
  void responseTypeShapesTheBody(
      String responseType, String type, String body, String read, String value) {
    String script =
        "xhr.open('GET', '/'); xhr.responseType = '%s'; xhr.send(); await ended; return %s";

    assertThat(
            run(request -> ResourceResponse.of(type, body), script.formatted(responseType, read)))
        .isEqualTo(value);
  }
}
