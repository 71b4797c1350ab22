package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.url.URL;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Real libraries, from WebJars: each renders, takes input and updates. */
class LibrariesTest {
  private static final String JARS = "https://example.test/webjars/";

  private final List<Throwable> errors = new ArrayList<>();
  private Window window;

  @AfterEach
  void closeWithoutErrors() {
    window.close();
    assertThat(errors).isEmpty();
  }

  @Test
  void jquery() {
    open(
        scripts("jquery/4.1.0/jquery.min.js")
            + """
            <input><button>Add</button><ul></ul>
            <script>
            $(() => $('button').on('click', async () => {
              const answer = await $.getJSON('/echo', {text: $('input').val()});
              $('<li>').text(answer.query).hide().appendTo('ul').fadeIn(300, function () { $(this).addClass('shown'); });
            }));
            </script>
            """);

    typeAndClick(window.getDocument(), "milk");

    assertThat(text("ul > li.shown")).isEqualTo("text=milk");
  }

  @Test
  void react() {
    open(
        scripts(
                "react/18.3.1/umd/react.production.min.js",
                "react-dom/18.3.1/umd/react-dom.production.min.js")
            + """
            <div id=root></div>
            <script>
            const h = React.createElement;
            function List() {
              const [text, setText] = React.useState('');
              const [items, setItems] = React.useState(['tea']);
              React.useEffect(() => { document.title = items.length + ' items'; }, [items]);
              return h('div', null,
                h('input', {value: text, onChange: e => setText(e.target.value.toUpperCase())}),
                h('button', {onClick: () => setItems([...items, text])}),
                h('ul', null, items.map(item => h('li', {key: item}, item))));
            }
            ReactDOM.createRoot(root).render(h(List));
            </script>
            """);

    typeAndClick(window.getDocument(), "milk");

    assertThat(text("ul")).isEqualTo("teaMILK");
    assertThat(text("title")).isEqualTo("2 items");
  }

  @Test
  void vue() {
    open(
        scripts("vue/3.5.13/dist/vue.global.prod.js")
            + """
            <div id=app>
              <input v-model=text><button @click="items.push(text)"></button>
              <ul><li v-for="item in items" :class="{last: item === text}">{{ item }}</li></ul>
            </div>
            <script>Vue.createApp({data: () => ({text: '', items: ['tea']})}).mount('#app')</script>
            """);

    typeAndClick(window.getDocument(), "milk");

    assertThat(text("ul")).isEqualTo("teamilk");
    assertThat(text("li.last")).isEqualTo("milk");
  }

  @Test
  void lit() {
    open(
        """
        <script type=importmap>{"imports": {
          "lit": "/webjars/lit/3.2.1/index.js",
          "lit-element/": "/webjars/lit-element/4.1.1/",
          "lit-html": "/webjars/lit-html/3.2.1/lit-html.js",
          "lit-html/": "/webjars/lit-html/3.2.1/",
          "@lit/reactive-element": "/webjars/lit__reactive-element/2.0.4/reactive-element.js"
        }}</script>
        <script type=module>
        import {LitElement, css, html} from 'lit';
        customElements.define('shopping-list', class extends LitElement {
          static properties = {items: {type: Array}};
          static styles = css`li { display: inline }`;
          add() { this.items = [...this.items, this.renderRoot.querySelector('input').value]; }
          render() {
            return html`<input><button @click=${this.add}></button><ul>${this.items.map(item => html`<li>${item}`)}</ul>`;
          }
        });
        </script>
        <shopping-list items='["tea"]'></shopping-list>
        """);
    ShadowRoot shadow = window.getDocument().querySelector("shopping-list").getShadowRoot();

    typeAndClick(shadow, "milk");

    assertThat(shadow.querySelector("ul").getTextContent()).isEqualTo("teamilk");
    assertThat(
            window.evaluate(
                "getComputedStyle(document.body.firstElementChild.renderRoot.querySelector('li')).display"))
        .isEqualTo("inline");
  }

  @Test
  void htmx() {
    open(
        scripts("htmx.org/2.0.4/dist/htmx.min.js")
            + """
            <form hx-get=/item hx-target=ul hx-swap=beforeend><input name=text><button></button></form>
            <ul><li hx-get=/item?first hx-trigger=load hx-swap=outerHTML></ul>
            """);

    typeAndClick(window.getDocument(), "milk");

    assertThat(window.getDocument().querySelector("ul").getInnerHTML())
        .isEqualTo("<li class=\"\">first</li><li>text=milk</li>");
  }

  @Test
  void d3() {
    open(
        scripts("d3/7.9.0/dist/d3.min.js")
            + """
            <input><button></button><svg></svg>
            <script>
            const scale = d3.scaleLinear([0, 10], [0, 100]);
            const svg = d3.select('svg');
            svg.append('g').call(d3.axisBottom(scale).ticks(2));
            const draw = data => svg.selectAll('rect').data(data).join('rect').transition().attr('width', scale);
            draw([1]);
            d3.select('button').on('click', () => draw(d3.select('input').property('value').split(' ').map(Number)));
            </script>
            """);

    typeAndClick(window.getDocument(), "2 5");

    assertThat(
            window.getDocument().querySelectorAll("svg > rect").stream()
                .map(rect -> ((Element) rect).getAttribute("width")))
        .containsExactly("20", "50");
    assertThat(text("svg > g")).isEqualTo("0510");
  }

  private void open(String markup) {
    WindowOptions options =
        Pages.options().loader(LibrariesTest::serve).onError(errors::add).build();
    window = Window.fromHtml("<!doctype html>" + markup, Pages.URL, options);
    window.runUntilIdle();
  }

  private void typeAndClick(ParentNode root, String text) {
    User.type(root.querySelector("input"), text);
    window.runUntilIdle();
    User.click(root.querySelector("button"));
    window.runUntilIdle();
  }

  private String text(String selector) {
    return window.getDocument().querySelector(selector).getTextContent();
  }

  private static String scripts(String... paths) {
    return Stream.of(paths)
        .map(path -> "<script src=" + JARS + path + "></script>")
        .collect(Collectors.joining());
  }

  private static ResourceResponse serve(ResourceRequest request) throws IOException {
    URL url = request.getUrl();
    String query = url.getSearch().replace("?", "");
    return switch (url.getPathname()) {
      case "/echo" -> ResourceResponse.json("{\"query\": \"" + query + "\"}");
      case "/item" -> ResourceResponse.html("<li>" + query + "</li>");
      default -> {
        try (InputStream file =
            LibrariesTest.class.getResourceAsStream("/META-INF/resources" + url.getPathname())) {
          yield ResourceResponse.of("text/javascript", file.readAllBytes());
        }
      }
    };
  }
}
