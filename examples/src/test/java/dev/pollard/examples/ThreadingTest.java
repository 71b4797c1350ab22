package dev.pollard.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Selector;
import dev.pollard.html.Html;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.WriteOptions;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The promises of the guide's section on threads. */
class ThreadingTest {
  private static final String PAGE =
      "<!doctype html><html lang=en><style>.note { display: inline }</style><h1 id=top>Shop</h1>"
          + """
          <section class='item new'><h2><a href=p>Tea</a></h2><div class=note style='color:red'>x</div>
            <form><input required><input type=radio name=r checked><textarea>t</textarea>
              <select><option>a<option selected>b</select><button disabled>Buy</button></form>
            <template><p>Later</template><svg><circle r=1 /></svg>
            <div><template shadowrootmode=open shadowrootclonable><slot></slot></template>y</div>
          </section>"""
              .repeat(20);

  private static final List<String> SELECTORS =
      List.of(
          "#top",
          ".item.new > h2 a:any-link",
          "section:has(input:required):nth-child(odd of .item)",
          "div:not(.note):lang(en):dir(ltr)",
          ":checked",
          ":invalid",
          ":default, :disabled",
          "h2 ~ svg circle[r='1']");

  @Test
  void unchangedDocumentIsQueriedClonedAndSerializedFromManyThreads() throws Exception {
    List<Object> expected = read(parse());
    assertThat(expected).startsWith(1, 20, 10, 20, 40, 40, 60, 20);

    // Each round takes a new document, because first reads are the ones that could fill a cache.
    for (int round = 0; round < 20; round++) {
      Document shared = parse();
      Threads.runTogether(thread -> assertThat(read(shared)).isEqualTo(expected));
    }
  }

  @Test
  void clonesOfOneDocumentAreChangedAtOnce() throws Exception {
    Document template = parse();
    String original = Html.serialize(template);
    String expected = change(parse(), "NAME");

    Threads.runTogether(
        thread -> {
          for (int round = 0; round < 10; round++) {
            // Names that no document has had make the threads race to intern them.
            String name = "t" + thread + "r" + round;
            assertThat(change(template.cloneNode(true), name))
                .isEqualTo(expected.replaceAll("(?<=x-|data-)name|NAME", name));
          }
        });

    assertThat(Html.serialize(template)).isEqualTo(original);
  }

  @Test
  void separateWindowsRunScriptsAtOnce() throws Exception {
    WindowOptions options = WindowOptions.builder().scripts(true).build();

    Threads.runTogether(
        thread -> {
          String page = "<p></p><script>setTimeout(() => document.title = %s * 2, 50)</script>";
          try (Window window = Window.fromHtml(page.replace("%s", "" + thread), options)) {
            window.runUntilIdle();
            assertThat(window.getDocument().getTitle()).isEqualTo("" + thread * 2);
          }
        });
  }

  private static Document parse() {
    return Html.parse(PAGE, ParseOptions.builder().declarativeShadowRoots(true).build());
  }

  private static List<Object> read(Document document) {
    List<Object> answers = new ArrayList<>();
    SELECTORS.forEach(text -> answers.add(document.querySelectorAll(text).getLength()));
    answers.add(Selector.compile("option").first(document).closest("form").getOuterHTML());
    answers.add(document.getElementById("top").getTextContent());
    answers.add(Html.serialize(document));
    answers.add(Html.serialize(document, WriteOptions.builder().indent(2).build()));
    answers.add(Html.serialize(document.cloneNode(true)));
    return answers;
  }

  private static String change(Document document, String name) {
    HTMLCollection<Element> fresh = document.getElementsByClassName("new");
    while (!fresh.isEmpty()) {
      Element item = fresh.item(0);
      item.getClassList().replace("new", name);
      item.setAttribute("data-" + name, name);
      item.querySelector("h2").setInnerHTML("<x-" + name + ">" + name);
      item.querySelector("form").remove();
    }
    return Html.serialize(document);
  }
}
