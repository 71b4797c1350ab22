package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomInScriptTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
      const log = []; new MutationObserver(r => log.push(r.length)).observe(p, {childList: true}); \
        p.append('a'); p.append('b'); log.push('sync'); await null; return log ==> sync,2
      const signal = AbortSignal.timeout(30000); await new Promise(r => signal.onabort = r); \
        return signal.reason.name ==> TimeoutError
      try { AbortSignal.abort(7).throwIfAborted() } catch (e) { return [e, typeof new AbortController().signal.reason] } ==> 7,undefined
      undoManager.transact('Cut', () => p.remove()); undoManager.undo(); \
        return [p.isConnected, undoManager.canRedo, undoManager.add('x', 'X'), undoManager[0]] ==> true,true,0,x
      const before = p; try { undoManager.transact('Cut', () => { before.remove(); throw 5 }) } \
        catch (e) { return [e, before.isConnected] } ==> 5,true
      p.append(new Range().createContextualFragment('<script>window.ran = 1</script>')); return ran ==> 1
      let count = 0; document.onselectionchange = () => count++; getSelection().collapse(p); \
        getSelection().selectAllChildren(p); await new Promise(setTimeout); return count ==> 1
      return document.createEvent('messageevent').constructor.name ==> MessageEvent
      try { new MessageEvent('m', {ports: [p]}) } catch (e) { return e.name } ==> TypeError
      try { new MessageEvent('m', {source: p}) } catch (e) { return e.name } ==> TypeError
      """)
  void givesTheBrowsersAnswer(String body, String expected) {
    try (Window window =
        Window.fromHtml("<p id=p>text", WindowOptions.builder().scripts(true).build())) {
      assertThat(window.await(window.evaluate("(async () => {" + body + "})().then(String)")))
          .isEqualTo(expected);
    }
  }
}
