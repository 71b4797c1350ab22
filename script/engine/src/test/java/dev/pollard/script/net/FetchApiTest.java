package dev.pollard.script.net;

import static dev.pollard.script.net.ScriptedPage.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FetchApiTest {
  @Test
  void responseTellsWhereItCameFrom() {
    ResourceLoader site =
        Fixtures.builder(ScriptedPage.ADDRESS)
            .get("old", ResourceResponse.redirect("/new"))
            .json("/new", "{\"n\":[1]}")
            .build();

    assertThat(
            run(
                site,
                "const r = await fetch('old#x'); return [r.url, r.redirected, r.ok, (await r.json()).n[0], r.bodyUsed]"))
        .isEqualTo("https://a.test/new,true,true,1,true");
  }

  @Test
  void missingFixtureRejectsWithItsUrl() {
    assertThat(
            run(Fixtures.builder(ScriptedPage.ADDRESS).build(), "return fetch('x').catch(e => e)"))
        .isEqualTo("TypeError: Failed to fetch: GET https://a.test/dir/x: no fixture");
  }

  @Test
  void formDataSurvivesTheRoundTrip() {
    String script =
        """
        const body = new FormData();
        body.append('a"b', 'é');
        body.append('f', new File([new Uint8Array([0, 255])], 'x.bin', {type: 'a/b'}));
        const form = await (await fetch('/', {method: 'post', body})).formData();
        const file = form.get('f');
        return [form.get('a"b'), file.name, file.type, await file.bytes()];
        """;

    assertThat(run(ScriptedPage::echo, script)).isEqualTo("é,x.bin,a/b,0,255");
  }

  @Test
  void bodyCanBeReadOnceUnlessCloned() {
    String script =
        """
        const response = new Response('x'), copy = response.clone();
        return [await response.text(), await copy.text(), await response.text().catch(e => e.name)];
        """;

    assertThat(run(script)).isEqualTo("x,x,TypeError");
  }

  @Test
  void abortRejectsWithTheReason() {
    String script =
        """
        const controller = new AbortController();
        const pending = fetch('/', {signal: controller.signal});
        controller.abort('enough');
        return pending.catch(reason => reason);
        """;

    assertThat(run(ScriptedPage::echo, script)).isEqualTo("enough");
  }

  @Test
  void headersAreSortedAndCombined() {
    assertThat(run("return [...new Headers([['B', ' 1 '], ['a', 2], ['b', 3]])].join('|')"))
        .isEqualTo("a,2|b,1, 3");
  }

  @Test
  void scriptCannotForgeOrBreakHeaders() {
    RequestLog log = new RequestLog(ScriptedPage::echo);
    String script =
        """
        await fetch('/', {headers: {Cookie: 'a=1', Origin: 'https://b.test', 'X-Own': 'yes'}});
        return fetch('/', {headers: {'X-Own': 'a\\r\\nCookie: a=1'}}).catch(e => e.name);
        """;

    assertThat(run(log, script)).isEqualTo("TypeError");
    assertThat(log.getRequests()).hasSize(1);
    assertThat(
            log.getRequests()
                .get(0)
                .getHeaders()
                .filter(Set.of("cookie", "origin", "x-own")::contains))
        .hasToString("X-Own: yes");
  }

  @Test
  void anotherOriginsAnswerStaysHidden() {
    String script =
        """
        const r = await fetch('https://b.test/', {mode: 'no-cors'});
        const refused = await fetch('https://b.test/').catch(e => e.name);
        return [r.type, r.status, r.url, [...r.headers].length, await r.text(), refused];
        """;

    assertThat(run(request -> ResourceResponse.text("private"), script))
        .isEqualTo("opaque,0,,0,,TypeError");
  }

  @Test
  void documentCookieSharesTheJarButNotHttpOnlyCookies() {
    ResourceLoader site =
        request ->
            ResourceResponse.text(request.getHeaders().get("Cookie"))
                .withHeader("Set-Cookie", "hidden=1; HttpOnly")
                .withHeader("Set-Cookie", "shown=1");
    String script =
        """
        document.cookie = 'own=1';
        const response = await fetch('x');
        return [await response.text(), response.headers.get('set-cookie'), document.cookie];
        """;

    assertThat(run(site, script)).isEqualTo("own=1,,own=1; shown=1");
  }

  @Test
  void blobUrlWorksUntilRevoked() {
    String script =
        """
        const url = URL.createObjectURL(new Blob(['a', new Blob(['b'])]));
        const early = new Request(url);
        URL.revokeObjectURL(url);
        return [new URL(url).origin, await (await fetch(early)).text(), await fetch(url).catch(e => e.name)];
        """;

    assertThat(run(script)).isEqualTo("https://a.test,ab,TypeError");
  }

  @Test
  void fileReaderFiresItsEventsInOrder() {
    String script =
        """
        const reader = new FileReader(), events = [];
        for (const type of ['loadstart', 'progress', 'load', 'abort']) {
          reader.addEventListener(type, () => events.push(type));
        }
        reader.readAsText(new Blob(['dropped']));
        reader.abort();
        reader.readAsDataURL(new Blob(['é'], {type: 'text/plain'}));
        await new Promise(done => reader.onloadend = done);
        return [events.join(' '), reader.result];
        """;

    assertThat(run(script)).isEqualTo("abort loadstart progress load,data:text/plain;base64,w6k=");
  }

  @Test
  void beaconIsPosted() {
    RequestLog log = new RequestLog(ScriptedPage::echo);

    assertThat(run(log, "return navigator.sendBeacon('/stats', 'n=1')")).isEqualTo("true");
    assertThat(log.getLines()).containsExactly("POST https://a.test/stats -> 200");
  }
}
