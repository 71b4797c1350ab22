package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.undo.UndoManager;
import dev.pollard.html.Html;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.selection.Selection;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EditingTest extends ScriptedSite {
  private static final List<String> KEYS =
      List.of(
          "a",
          "b",
          "Space",
          "Enter",
          "Shift+Enter",
          "Backspace",
          "Delete",
          "Control+Backspace",
          "ArrowLeft",
          "ArrowRight",
          "ArrowUp",
          "Shift+ArrowLeft",
          "Shift+ArrowDown",
          "Shift+Home",
          "Control+b",
          "Control+u",
          "Control+x",
          "Control+v");
  private static final List<String> COMMANDS =
      List.of(
          "'insertOrderedList'",
          "'insertUnorderedList'",
          "'formatBlock', false, 'h1'",
          "'removeFormat'",
          "'createLink', false, '/x'",
          "'insertHorizontalRule'",
          "'insertHTML', false, '<p>x</p>y'");

  @Test
  void randomEditsStayInTheHostAndCanAllBeUndone() {
    String markup =
        "a <b>b<i>c</i></b><p> d<br>e <img></p>\n<ul><li>f<ol><li>g</li></ol></li></ul><!--x-->"
            + "<span contenteditable=\"false\">h</span><table><tbody><tr><td>i</td><td>j</td></tr></tbody></table><pre>k\nl</pre>";
    Window window = open("<!doctype html>before<main contenteditable></main>after");
    Element host = window.getDocument().querySelector("main");
    UndoManager history = window.getDocument().getUndoManager();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      host.setInnerHTML(markup);
      history.clearUndo();
      User.press(host, "Control+Home");
      for (int i = random.nextInt(25); i > 0; i--) {
        User.press(host, "ArrowRight");
      }
      for (int i = 0; i < 25; i++) {
        if (random.nextInt(6) == 0) {
          window.evaluate(
              "document.execCommand(" + COMMANDS.get(random.nextInt(COMMANDS.size())) + ")");
        } else {
          User.press(host, KEYS.get(random.nextInt(KEYS.size())));
        }
        assertThat(host.contains(Selection.of(window.getDocument()).getFocusNode()))
            .as("seed " + seed)
            .isTrue();
      }
      while (history.canUndo()) {
        history.undo();
      }

      assertThat(window.getDocument().getBody().getInnerHTML())
          .as("seed " + seed)
          .isEqualTo("before<main contenteditable=\"\">" + markup + "</main>after");
    }
  }

  @Test
  void typingWorksWithoutAWindowAndStartsAtTheEndOfTheElement() {
    Document document = Html.parse("<div contenteditable><h1>Tea</h1><p>Buy</p></div>");

    User.type(document.querySelector("h1"), "s\nAssam");

    assertThat(document.querySelector("div").getInnerHTML())
        .isEqualTo("<h1>Teas</h1><div>Assam</div><p>Buy</p>");
    assertThat(document.getUndoManager().getUndoTitle()).isEqualTo("Typing");
  }

  @Test
  void fillReplacesAllTheContent() {
    Element host = Html.parse("<div contenteditable><p>a</p><p>b</p></div>").querySelector("div");

    User.fill(host, "c");

    assertThat(host.getInnerHTML()).isEqualTo("<p>c</p>");
  }

  @Test
  void cancelledBeforeinputKnowsItsTargetAndChangesNothing() {
    Window window =
        open(
            """
            <p contenteditable>tea</p><script>
            onbeforeinput = e => {
              const [range] = e.getTargetRanges();
              log(range.startOffset, range.endOffset);
              e.preventDefault();
            };
            </script>""");
    Element host = window.getDocument().querySelector("p");

    User.click(host);
    User.press(host, "Backspace");

    assertThat(console).containsExactly("2 3");
    assertThat(host.getInnerHTML()).isEqualTo("tea");
  }

  @Test
  void commandsReachFieldsShadowTreesAndDesignMode() {
    assertThat(
            runScript(
                """
                log(document.execCommand('insertText', false, 'x'), document.queryCommandSupported('paste'));
                const input = document.body.appendChild(document.createElement('input'));
                input.focus();
                log(document.execCommand('insertText', false, 'a'), document.execCommand('bold'), input.value);
                const root = document.body.appendChild(document.createElement('div')).attachShadow({mode: 'open'});
                root.innerHTML = '<p contenteditable>c</p>';
                root.firstChild.focus();
                document.execCommand('insertText', false, 'b');
                log(root.textContent);
                document.body.innerHTML = 'd';
                document.designMode = 'on';
                document.execCommand('selectAll');
                document.execCommand('italic');
                log(document.body.innerHTML, document.queryCommandState('italic'));
                """))
        .containsExactly("false false", "true false a", "bc", "<i>d</i> true");
  }

  @Test
  void copyButtonsFillTheClipboard() {
    Window window =
        open(
            """
            <textarea readonly>old way</textarea>
            <button id=a onclick="document.querySelector('textarea').select(); document.execCommand('copy')"></button>
            <button id=b onclick="navigator.clipboard.writeText('new way')"></button>""");
    Document document = window.getDocument();

    User.click(document.getElementById("a"));
    assertThat(User.clipboardText(document)).isEqualTo("old way");
    User.click(document.getElementById("b"));
    assertThat(User.clipboardText(document)).isEqualTo("new way");
  }

  @Test
  void pastedMarkupLosesItsScripts() {
    Window window =
        open(
            """
            <div contenteditable></div><script>
            const html = '<a href=" javascript:f()" onclick="f()" title="t">a</a><iframe></iframe>';
            navigator.clipboard.write([new ClipboardItem({'text/html': Promise.resolve(html)})])
                .then(() => navigator.clipboard.read()).then(([item]) => log(item.types.join()));
            </script>""");
    window.runUntilIdle();
    Element host = window.getDocument().querySelector("div");

    User.press(host, "Control+v");

    assertThat(console).containsExactly("text/html");
    assertThat(host.getInnerHTML()).isEqualTo("<a title=\"t\">a</a>");
  }

  @Test
  void pasteListenerSeesTheText() {
    Window window = open("<input onpaste=\"log(event.clipboardData.getData('text'))\" value=a>");
    HTMLInputElement input = (HTMLInputElement) window.getDocument().querySelector("input");

    User.paste(input, "b\nc");

    assertThat(console).containsExactly("b\nc");
    assertThat(input.getValue()).isEqualTo("ab c");
  }

  @Test
  void frameOfAnotherOriginCannotReadTheClipboard() {
    site.html(
        OTHER + "ad",
        "<script>navigator.clipboard.readText().catch(e => console.log(e.name))</script>");

    assertThat(run("<iframe src='" + OTHER + "ad'></iframe>")).containsExactly("NotAllowedError");
  }
}
