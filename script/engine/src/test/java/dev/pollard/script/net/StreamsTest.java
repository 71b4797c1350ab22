package dev.pollard.script.net;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StreamsTest {
  private static final String HELPERS =
      """
      const of = (...chunks) => new ReadableStream({
        start(c) { chunks.forEach(chunk => c.enqueue(chunk)); c.close(); }
      });
      const all = async stream => { const a = []; for await (const x of stream) a.push(x); return a; };
      const failure = promise => promise.then(() => 'fulfilled', e => e?.name ?? e);
      const pause = () => new Promise(done => setTimeout(done));
      const log = [];
      """;

  private static String run(String body) {
    return ScriptedPage.run(ScriptedPage::echo, HELPERS + body);
  }

  @Test
  void sourceIsPulledOnlyWhileThereIsRoom() {
    String script =
        """
        let n = 0;
        const stream = new ReadableStream(
            {pull(c) { c.enqueue(++n); }}, new CountQueuingStrategy({highWaterMark: 3}));
        await pause();
        log.push(n, (await stream.getReader().read()).value);
        await pause();
        return [...log, n];""";
    assertThat(run(script)).isEqualTo("3,1,4");
  }

  @Test
  void leavingALoopCancelsAndUnlocks() {
    String script =
        """
        const stream = new ReadableStream({pull(c) { c.enqueue(1); }, cancel() { log.push('cancel'); }});
        for await (const chunk of stream.values()) break;
        return [log, stream.locked, 'ReadableStreamIterator' in window];""";
    assertThat(run(script)).isEqualTo("cancel,false,false");
  }

  @Test
  void releasingAReaderFailsItsReadsAndKeepsTheChunks() {
    String script =
        """
        let controller;
        const stream = new ReadableStream({start(c) { controller = c; }});
        const reader = stream.getReader(), read = reader.read();
        log.push(await failure(stream.cancel()));
        reader.releaseLock();
        controller.enqueue(null);
        controller.close();
        return [log, await failure(read), JSON.stringify(await all(stream))];""";
    assertThat(run(script)).isEqualTo("TypeError,TypeError,[null]");
  }

  @Test
  void teeGivesBothBranchesEveryChunkAndCancelsWithBothReasons() {
    String script =
        """
        const [a, b] = of(1, 2, 3).tee();
        const [c, d] = new ReadableStream({cancel(why) { log.push(why.join('+')); }}).tee();
        await Promise.all([d.cancel('d'), c.cancel('c')]);
        return [await all(a), await all(b), log];""";
    assertThat(run(script)).isEqualTo("1,2,3,1,2,3,c+d");
  }

  @Test
  void pipeTransformsInOrderAndCloses() {
    String script =
        """
        await of(1, 2, 3)
            .pipeThrough(new TransformStream({
              async transform(n, c) { await pause(); if (n != 2) c.enqueue(n * 2); },
              flush(c) { c.enqueue('end'); }
            }))
            .pipeThrough(new TransformStream())
            .pipeTo(new WritableStream({write(x) { log.push(x); }, close() { log.push('closed'); }}));
        return log;""";
    assertThat(run(script)).isEqualTo("2,6,end,closed");
  }

  @Test
  void errorsTravelBothWaysAlongAPipe() {
    String script =
        """
        log.push(await failure(new ReadableStream({pull() { throw 'up'; }})
            .pipeThrough(new TransformStream())
            .pipeTo(new WritableStream({abort(why) { log.push('abort ' + why); }}))));
        log.push(await failure(
            new ReadableStream({pull(c) { c.enqueue(1); }, cancel(why) { log.push('cancel ' + why); }})
                .pipeTo(new WritableStream({write() { throw 'down'; }}))));
        log.push(await failure(
            new ReadableStream().pipeTo(new WritableStream(), {signal: AbortSignal.timeout(5)})));
        return log;""";
    assertThat(run(script)).isEqualTo("abort up,up,cancel down,down,TimeoutError");
  }

  @Test
  void abortWaitsForTheWriteInFlightAndDropsTheRest() {
    String script =
        """
        const writer = new WritableStream({
          async write(x) { await pause(); log.push(x); },
          abort(why) { log.push(why); }
        }).getWriter();
        await writer.ready;
        await pause();
        const writes = [writer.write('a'), writer.write('b')].map(failure);
        log.push(writer.desiredSize);
        await writer.abort('stop');
        return [log, await Promise.all(writes), await failure(writer.closed)];""";
    assertThat(run(script)).isEqualTo("-1,a,stop,fulfilled,stop,stop");
  }

  @Test
  void textSurvivesChunksThatSplitACharacter() {
    String script =
        """
        const text = of('a\\ud83d', '\\ude00').pipeThrough(new TextEncoderStream())
            .pipeThrough(new TransformStream({
              transform(bytes, c) { bytes.forEach(b => c.enqueue(Uint8Array.of(b))); }
            }))
            .pipeThrough(new TextDecoderStream());
        return all(text);""";
    assertThat(run(script)).isEqualTo("a,😀");
  }

  @Test
  void bodyIsAStreamThatCanBeReadOnce() {
    String script =
        """
        const response = await fetch('/', {method: 'POST', body: 'milk'});
        log.push(response.body === response.body, response.bodyUsed);
        log.push(await all(response.body.pipeThrough(new TextDecoderStream())), response.bodyUsed);
        const read = new Response('tea');
        await read.text();
        return [log, await failure(response.text()), read.body.locked, new Response().body === null];""";
    assertThat(run(script)).isEqualTo("true,false,milk,true,TypeError,true,true");
  }

  @Test
  void streamCanBeTheBodyOfAResponseOrARequest() {
    String script =
        """
        const response = new Response(new Blob(['mi', 'lk']).stream()), copy = response.clone();
        const echo = await fetch('/', {method: 'POST', body: copy.body, duplex: 'half'});
        return [await response.text(), await echo.text(), await failure(new Response(of('x')).text()),
            await failure(fetch('/', {method: 'POST', body: of()}))];""";
    assertThat(run(script)).isEqualTo("milk,milk,TypeError,TypeError");
  }
}
