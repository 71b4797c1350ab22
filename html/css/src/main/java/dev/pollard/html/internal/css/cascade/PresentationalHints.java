package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#rendering">attributes that stand for declarations</a>,
 * as a list of properties, each followed by its value.
 */
final class PresentationalHints {
  private static final Set<String> EMBEDDED = names("img iframe embed object input video marquee");
  private static final Set<String> SIZED =
      names("img iframe embed object input video marquee table tr td th col colgroup hr");
  private static final Set<String> TABLE_PARTS = names("thead tbody tfoot tr td th col colgroup");
  private static final Set<String> COLOURED =
      names("body table thead tbody tfoot tr td th marquee");
  private static final Set<String> SIZED_IN_SVG = names("svg image foreignObject rect use");

  /** SVG's presentation attributes, less those for geometry, which are read from the element. */
  private static final Set<String> OF_SVG =
      names(
          "alignment-baseline baseline-shift clip clip-path clip-rule color color-interpolation"
              + " color-interpolation-filters cursor direction display dominant-baseline fill fill-opacity"
              + " fill-rule filter flood-color flood-opacity font-family font-size font-size-adjust"
              + " font-stretch font-style font-variant font-weight image-rendering letter-spacing"
              + " lighting-color marker-start marker-mid marker-end mask mask-type opacity overflow"
              + " paint-order pointer-events shape-rendering stop-color stop-opacity stroke"
              + " stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit"
              + " stroke-opacity stroke-width text-anchor text-decoration text-rendering"
              + " transform-origin unicode-bidi vector-effect visibility word-spacing writing-mode");

  private static final Set<String> BULLETS = names("none disc circle square");
  private static final List<String> FONT_SIZES =
      Ascii.split("x-small small medium large x-large xx-large xxx-large");
  private static final Map<String, String> MARKERS =
      Map.of(
          "1",
          "decimal",
          "a",
          "lower-alpha",
          "A",
          "upper-alpha",
          "i",
          "lower-roman",
          "I",
          "upper-roman");

  private final Element element;
  private final String name;
  private final List<String> hints = new ArrayList<>();

  private PresentationalHints(Element element) {
    this.element = element;
    name = element.getLocalName();
  }

  private static Set<String> names(String list) {
    return Set.copyOf(Ascii.split(list));
  }

  static List<String> of(Element element) {
    Name[] attributes = Tree.attributeNames(element);
    boolean cell = Tree.is(element, "td") || Tree.is(element, "th");
    boolean body = Tree.is(element, "body");
    if (attributes.length == 0 && !cell && !body) {
      return List.of();
    }
    PresentationalHints hints = new PresentationalHints(element);
    if (cell) {
      hints.addFromTable();
    } else if (body) {
      hints.addFromFrame();
    }
    for (int i = 0; i < attributes.length; i++) {
      String value = Tree.attributeValues(element)[i];
      if (attributes[i].namespace != null) {
        hints.add(
            Namespaces.XML.equals(attributes[i].namespace)
                && attributes[i].localName.equals("space")
                && value.equals("preserve")
                && Tree.type(element).htmlName == null,
            "white-space",
            "pre");
        continue;
      }
      if (Tree.type(element).htmlName != null) {
        hints.addForHtml(attributes[i].localName, value);
      } else if (Namespaces.SVG.equals(element.getNamespaceURI())) {
        hints.addForSvg(attributes[i].localName, value);
      }
    }
    return hints.hints;
  }

  private void addForSvg(String attribute, String value) {
    boolean size = attribute.equals("width") || attribute.equals("height");
    add(size ? SIZED_IN_SVG.contains(name) : OF_SVG.contains(attribute), attribute, value);
  }

  private void addForHtml(String attribute, String value) {
    boolean body = name.equals("body");
    boolean table = name.equals("table");
    boolean embedded = EMBEDDED.contains(name) && (!name.equals("input") || has("type", "image"));
    boolean spaced = embedded && !name.equals("iframe") && !name.equals("video");
    switch (attribute) {
      case "width", "height" -> addSize(attribute, value, embedded);
      case "align" -> addAlignment(Ascii.toLower(value), embedded);
      case "valign" -> add(TABLE_PARTS.contains(name), "vertical-align", value);
      case "bgcolor" -> add(COLOURED.contains(name), "background-color", LegacyValues.color(value));
      case "background" ->
          add(
              COLOURED.contains(name) && !value.isEmpty(),
              "background-image",
              CssText.url(Ascii.strip(value)));
      case "text" -> add(body, "color", LegacyValues.color(value));
      case "color" -> {
        add(name.equals("font"), "color", LegacyValues.color(value));
        add(name.equals("hr"), "background-color", LegacyValues.color(value));
        add(name.equals("hr"), "border-color", LegacyValues.color(value));
      }
      case "face" -> add(name.equals("font"), "font-family", value);
      case "size" -> addFontOrRuleSize(value);
      case "hspace" -> add(spaced, "margin-inline", LegacyValues.dimension(value));
      case "vspace" -> add(spaced, "margin-block", LegacyValues.dimension(value));
      case "marginwidth", "leftmargin" -> add(body, "margin-inline", LegacyValues.pixels(value));
      case "marginheight", "topmargin" -> add(body, "margin-block", LegacyValues.pixels(value));
      case "cellspacing" -> add(table, "border-spacing", LegacyValues.pixels(value));
      case "bordercolor" -> add(table, "border-color", LegacyValues.color(value));
      case "border" -> addBorder(value, spaced && !name.equals("embed") && !name.equals("marquee"));
      case "frameborder" ->
          add(name.equals("iframe") && LegacyValues.integer(value) <= 0, "border-width", "0");
      case "rules" -> add(table, "border-collapse", "collapse");
      case "clear" ->
          add(name.equals("br"), "clear", Ascii.equalsIgnoreCase(value, "all") ? "both" : value);
      case "type" ->
          add(
              name.equals("ol") || name.equals("ul") || name.equals("li"),
              "list-style-type",
              BULLETS.contains(Ascii.toLower(value)) ? Ascii.toLower(value) : MARKERS.get(value));
      default -> {}
    }
  }

  private void addBorder(String value, boolean ofPicture) {
    boolean table = name.equals("table");
    String width = Objects.requireNonNullElse(LegacyValues.pixels(value), table ? "1px" : "0px");
    add(table || ofPicture, "border-width", width);
    add(ofPicture || (table && !width.equals("0px")), "border-style", table ? "outset" : "solid");
  }

  private void addSize(String attribute, String value, boolean embedded) {
    String size = LegacyValues.dimension(value);
    boolean ignoresZero =
        name.equals("td")
            || name.equals("th")
            || (name.equals("table") && attribute.equals("width"));
    boolean applies =
        SIZED.contains(name)
            && (embedded || !name.equals("input"))
            && !(name.equals("hr") && attribute.equals("height"));
    add(applies && !(ignoresZero && ("0px".equals(size) || "0%".equals(size))), attribute, size);
    String height = Tree.attribute(element, "height");
    if (attribute.equals("width")
        && height != null
        && (name.equals("canvas")
            || (embedded && Set.of("img", "video", "input").contains(name)))) {
      Function<String, @Nullable String> read =
          name.equals("canvas") ? LegacyValues::pixels : LegacyValues::dimension;
      // An invalid number makes the declaration invalid.
      add(
          true,
          "aspect-ratio",
          ("auto " + read.apply(value) + " / " + read.apply(height)).replace("px", ""));
    }
  }

  private void addAlignment(String side, boolean embedded) {
    boolean floats = side.equals("left") || side.equals("right");
    boolean centred = side.equals("center") || side.equals("middle");
    if (embedded) {
      add(floats, "float", side);
      add(
          true,
          "vertical-align",
          switch (side) {
            case "left", "right" -> "top";
            case "center", "absmiddle", "abscenter" -> "middle";
            case "middle" -> "-webkit-baseline-middle";
            case "texttop" -> "text-top";
            case "absbottom" -> "bottom";
            case "bottom" -> "baseline";
            default -> side;
          });
    } else if (name.equals("table")) {
      add(floats, "float", side);
      add(centred, "margin-inline", "auto");
    } else if (name.equals("hr")) {
      add(true, "margin-inline", !floats ? "auto" : side.equals("left") ? "0 auto" : "auto 0");
    } else if (name.equals("legend")) {
      add(floats || side.equals("center"), "justify-self", side);
    } else if (name.equals("caption")) {
      add(true, "caption-side", side);
    } else {
      // The prefixed values align blocks inside the element too.
      boolean alignsBlocks = name.equals("div") || name.equals("p") || TABLE_PARTS.contains(name);
      add(
          true,
          "text-align",
          (alignsBlocks && (floats || centred) ? "-webkit-" : "") + (centred ? "center" : side));
    }
  }

  private void addFontOrRuleSize(String value) {
    String text = Ascii.strip(value);
    boolean relative = text.startsWith("+") || text.startsWith("-");
    int amount = LegacyValues.integer(relative ? text.substring(1) : text);
    if (amount >= 0 && name.equals("font")) {
      int size = !relative ? amount : text.startsWith("+") ? 3 + amount : 3 - amount;
      add(true, "font-size", FONT_SIZES.get(Math.max(1, Math.min(size, FONT_SIZES.size())) - 1));
    } else if (amount >= 0 && name.equals("hr")) {
      add(true, amount <= 1 ? "border-bottom-width" : "height", Math.max(0, amount - 2) + "px");
    }
  }

  /** The margins that a frame gives the body inside it. */
  private void addFromFrame() {
    Element frame = Tree.state(element).global instanceof Display display ? display.frame() : null;
    for (String attribute : List.of("marginwidth", "marginheight")) {
      String value = frame == null ? null : Tree.attribute(frame, attribute);
      if (value != null) {
        addForHtml(attribute, value);
      }
    }
  }

  /** What a table's attributes say about its cells. */
  private void addFromTable() {
    Element table = element.getParentElement();
    for (int steps = 0; steps < 2 && table != null && !Tree.is(table, "table"); steps++) {
      table = table.getParentElement();
    }
    if (table == null || !Tree.is(table, "table")) {
      return;
    }
    String padding = Tree.attribute(table, "cellpadding");
    add(true, "padding", padding == null ? null : LegacyValues.pixels(padding));
    String border = Tree.attribute(table, "border");
    String rules = Ascii.toLower(Objects.requireNonNullElse(Tree.attribute(table, "rules"), ""));
    switch (rules) {
      case "all" -> add(true, "border", "1px solid");
      case "rows" -> add(true, "border-block", "1px solid");
      case "cols" -> add(true, "border-inline", "1px solid");
      case "none", "groups" -> {}
      default ->
          add(border != null && LegacyValues.integer(border) != 0, "border", "1px inset gray");
    }
  }

  private boolean has(String attribute, String keyword) {
    return Ascii.equalsIgnoreCase(
        Objects.requireNonNullElse(Tree.attribute(element, attribute), ""), keyword);
  }

  private void add(boolean applies, String property, @Nullable String value) {
    if (applies && value != null) {
      hints.add(property);
      hints.add(value);
    }
  }
}
