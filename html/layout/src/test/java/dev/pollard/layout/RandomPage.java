package dev.pollard.layout;

import static java.util.stream.Collectors.joining;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Text;
import dev.pollard.html.elements.HTMLElement;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/** Makes markup, styles and changes from a seed, over all the formatting contexts. */
final class RandomPage {
  private static final List<String> TAGS =
      List.of("div", "div", "div", "span", "span", "p", "li", "button", "fieldset", "legend", "b");
  private static final List<String> LEAVES =
      List.of(
          "word",
          " two words ",
          "a longer run of text that has to be broken somewhere",
          " ",
          "<br>",
          "<input>",
          "<canvas width=40 height=20></canvas>",
          "<select><option>One</select>",
          "<table><tr><td>a<td>b c<tr><td colspan=2>wide cell</table>");

  /** Each line is a property, and the values to choose from. */
  private static final List<String> PROPERTIES =
      """
      display: block|inline|inline-block|flex|inline-flex|grid|flow-root|none|contents
      display: block|flex|grid|table|table-row|table-cell|list-item
      width: 50px|120px|50%|100%|min-content|max-content|fit-content
      height: 0|30px|100px|50%
      min-width: 0|80px|30%
      max-width: 60px|50%
      min-height: 0|40px
      max-height: 25px|100%
      margin: 5px|10px 0|0 auto|-4px|20px 3px 7px
      padding: 3px|0 10px|5%
      border: 1px solid|4px solid
      box-sizing: border-box
      float: left|right
      clear: left|both
      position: relative|absolute|fixed|sticky
      top: 0|10px|10%
      left: 0|15px
      right: 0|20%
      overflow: hidden|auto
      font-size: 10px|24px
      line-height: 1|30px
      white-space: nowrap|pre|pre-wrap
      text-align: center|right
      vertical-align: middle|top|bottom
      flex: 1|none|0 1 40px|2 0 auto
      flex-flow: column|wrap|row-reverse|column wrap
      align-items: center|end|baseline|start
      justify-content: center|space-between|end
      gap: 6px
      display: flex;flex-direction:column
      grid-template-columns: 1fr 2fr|auto auto|repeat(auto-fill, 70px)|50px minmax(0, 1fr)
      grid-column: span 2|2
      border-collapse: collapse
      aspect-ratio: 2
      transform: translate(5px, 10%)|scale(2)
      direction: rtl
      justify-self: center|end
      justify-items: center
      border-spacing: 5px
      display: -webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:1|-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2
      color: red"""
          .lines()
          .toList();

  static final String SHEET =
      "<!doctype html><style>.a::before { content: 'note ' } .b::after { content: ''; display: table; clear: both } .a > * { padding: 2px }</style>";

  private final Random random;

  RandomPage(long seed) {
    random = new Random(seed);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String declaration() {
    String[] line = pick(PROPERTIES).split(": ", -1);
    return line[0] + ":" + pick(List.of(line[1].split("\\|", -1))) + ";";
  }

  /** Some siblings, nested at most so deep. */
  String markup(int depth) {
    int count = depth > 0 && random.nextInt(12) == 0 ? 12 : 1 + random.nextInt(3);
    return Stream.generate(
            () ->
                depth == 0 || random.nextInt(3) == 0
                    ? pick(LEAVES)
                    : element(count > 3 ? 1 : depth))
        .limit(count)
        .collect(joining());
  }

  private String element(int depth) {
    String tag = pick(TAGS);
    String style = Stream.generate(this::declaration).limit(random.nextInt(5)).collect(joining());
    return "<%s style='%s'>%s</%s>".formatted(tag, style, markup(depth - 1), tag);
  }

  /** Makes one change below the body, and says what it was. */
  String change(Document document) {
    HTMLElement body = (HTMLElement) document.getBody();
    List<Element> all = document.querySelectorAll("body, body *").toList();
    Element element = pick(all);
    String before = element.cloneNode(false) + " ";
    int kind = random.nextInt(element == body ? 5 : 11);
    switch (kind) {
      case 0, 1 ->
          element.setAttribute(
              "style", Objects.toString(element.getAttribute("style"), "") + declaration());
      case 2 -> element.insertAdjacentHTML("beforeend", markup(1));
      case 3 -> element.setClassName(pick(List.of("", "a", "b")));
      case 4 -> element.removeAttribute("style");
      case 5 -> element.insertAdjacentHTML("beforebegin", markup(1));
      case 6 -> element.remove();
      case 7 -> {
        Element target = pick(all);
        if (!element.contains(target)) {
          target.append(element);
        }
      }
      case 8 -> {
        if (element.getFirstChild() instanceof Text text) {
          text.setData(pick(List.of("", " ", "other text", "x")));
        }
      }
      case 9 ->
          element.setAttribute(pick(List.of("colspan", "size", "width")), pick(List.of("1", "3")));
      default ->
          document
              .querySelectorAll("tbody")
              .forEach(
                  rows ->
                      rows.insertAdjacentHTML("beforeend", "<tr><td>" + pick(LEAVES) + "<td>n"));
    }
    return before + kind;
  }
}
