package dev.pollard.script.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ByteStreamsTest {
  @Test
  void sourceWritesIntoTheReadersBuffer() {
    String script =
        """
        const stream = new ReadableStream({type: 'bytes', pull(c) {
          c.byobRequest.view[0] = log.push(c.byobRequest.view.length);
          c.byobRequest.respond(1);
        }});
        const given = new Uint8Array(4);
        const {value} = await stream.getReader({mode: 'byob'}).read(given, {min: 3});
        return [hex(value), log.join(''), given.buffer.byteLength];""";
    assertThat(AsyncScript.run(script)).isEqualTo("010203,432,0");
  }

  @Test
  void partOfAnElementWaitsForTheNextRead() {
    String script =
        """
        const reader = new Blob([bytes('0100020003')]).stream().getReader({mode: 'byob'});
        log.push((await reader.read(new Uint16Array(8))).value, (await reader.read(new Uint8Array(8))).value);
        const last = await reader.read(new Uint8Array(8));
        return [log, last.done, last.value.buffer.byteLength];""";
    assertThat(AsyncScript.run(script)).isEqualTo("1,2,3,true,8");
  }

  @Test
  void bytesForAReleasedReaderGoToTheNext() {
    String script =
        """
        let controller;
        const stream = new ReadableStream({type: 'bytes', start(c) { controller = c; }});
        const first = stream.getReader({mode: 'byob'}), lost = failure(first.read(new Uint8Array(2)));
        first.releaseLock();
        controller.byobRequest.view.set([7, 8]);
        controller.byobRequest.respond(2);
        return [await lost, (await stream.getReader().read()).value];""";
    assertThat(AsyncScript.run(script)).isEqualTo("TypeError,7,8");
  }

  @Test
  void branchesOfAResponsesBodyHaveTheirOwnBytes() {
    String script =
        """
        const [a, b] = (await fetch('data:,tea')).body.tee();
        const {value} = await a.getReader({mode: 'byob'}).read(new Uint8Array(2));
        log.push(hex(value));
        value.fill(0);
        return [log, await new Response(b).text()];""";
    assertThat(AsyncScript.run(script)).isEqualTo("7465,tea");
  }

  @Test
  void streamIsMadeFromAnyIterable() {
    String script =
        """
        async function* count() { try { yield 1; yield 2; } finally { log.push('returned'); } }
        for await (const n of ReadableStream.from(ReadableStream.from([Promise.resolve('a'), 'b']))) log.push(n);
        for await (const n of ReadableStream.from(count())) { log.push(n); break; }
        return log;""";
    assertThat(AsyncScript.run(script)).isEqualTo("a,b,1,returned");
  }

  @Test
  void workerHasStreamsCryptoIndexedDbAndReadsBlobsAtOnce() {
    String script =
        """
        const worker = new Worker(URL.createObjectURL(new Blob([`onmessage = async ({data}) => {
          const text = new FileReaderSync().readAsText(await new Response(data.readable).blob());
          const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(text));
          indexedDB.open(text).onsuccess = e => postMessage([e.target.result.name, new Uint8Array(digest)[0]]);
        }`])));
        const readable = new Blob(['abc']).stream();
        worker.postMessage({readable}, [readable]);
        const {data} = await new Promise(done => worker.onmessage = done);
        return [data, (await indexedDB.databases())[0].name];""";
    assertThat(AsyncScript.run(script)).isEqualTo("abc,169,abc");
  }

  @Test
  void frameLoadsABlobWhoseUrlIsRevokedAtOnce() {
    String script =
        """
        const frame = document.createElement('iframe');
        frame.src = URL.createObjectURL(new Blob(['<p>Tea'], {type: 'text/html'}));
        document.body.append(frame);
        URL.revokeObjectURL(frame.src);
        await new Promise(done => frame.onload = done);
        return frame.contentDocument.body.textContent;""";
    assertThat(AsyncScript.run(script)).isEqualTo("Tea");
  }
}
