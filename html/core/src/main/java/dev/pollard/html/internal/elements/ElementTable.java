package dev.pollard.html.internal.elements;

import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.html.elements.HTMLAnchorElement;
import dev.pollard.html.elements.HTMLAreaElement;
import dev.pollard.html.elements.HTMLBRElement;
import dev.pollard.html.elements.HTMLBaseElement;
import dev.pollard.html.elements.HTMLBodyElement;
import dev.pollard.html.elements.HTMLCanvasElement;
import dev.pollard.html.elements.HTMLDListElement;
import dev.pollard.html.elements.HTMLDataElement;
import dev.pollard.html.elements.HTMLDetailsElement;
import dev.pollard.html.elements.HTMLDialogElement;
import dev.pollard.html.elements.HTMLDirectoryElement;
import dev.pollard.html.elements.HTMLDivElement;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.elements.HTMLEmbedElement;
import dev.pollard.html.elements.HTMLFontElement;
import dev.pollard.html.elements.HTMLFrameElement;
import dev.pollard.html.elements.HTMLFrameSetElement;
import dev.pollard.html.elements.HTMLHRElement;
import dev.pollard.html.elements.HTMLHeadElement;
import dev.pollard.html.elements.HTMLHeadingElement;
import dev.pollard.html.elements.HTMLHtmlElement;
import dev.pollard.html.elements.HTMLIFrameElement;
import dev.pollard.html.elements.HTMLImageElement;
import dev.pollard.html.elements.HTMLLIElement;
import dev.pollard.html.elements.HTMLMapElement;
import dev.pollard.html.elements.HTMLMarqueeElement;
import dev.pollard.html.elements.HTMLMenuElement;
import dev.pollard.html.elements.HTMLMetaElement;
import dev.pollard.html.elements.HTMLModElement;
import dev.pollard.html.elements.HTMLOListElement;
import dev.pollard.html.elements.HTMLObjectElement;
import dev.pollard.html.elements.HTMLParagraphElement;
import dev.pollard.html.elements.HTMLParamElement;
import dev.pollard.html.elements.HTMLPictureElement;
import dev.pollard.html.elements.HTMLPreElement;
import dev.pollard.html.elements.HTMLQuoteElement;
import dev.pollard.html.elements.HTMLScriptElement;
import dev.pollard.html.elements.HTMLSlotElement;
import dev.pollard.html.elements.HTMLSpanElement;
import dev.pollard.html.elements.HTMLTableCaptionElement;
import dev.pollard.html.elements.HTMLTableCellElement;
import dev.pollard.html.elements.HTMLTableColElement;
import dev.pollard.html.elements.HTMLTableElement;
import dev.pollard.html.elements.HTMLTableRowElement;
import dev.pollard.html.elements.HTMLTableSectionElement;
import dev.pollard.html.elements.HTMLTemplateElement;
import dev.pollard.html.elements.HTMLTimeElement;
import dev.pollard.html.elements.HTMLTitleElement;
import dev.pollard.html.elements.HTMLUListElement;
import dev.pollard.html.elements.HTMLUnknownElement;
import dev.pollard.html.elements.MathMLElement;
import dev.pollard.html.elements.SVGAElement;
import dev.pollard.html.elements.SVGElement;
import dev.pollard.html.elements.SVGSVGElement;
import dev.pollard.html.internal.browsing.FrameContent;
import dev.pollard.html.internal.css.StyleElements;
import dev.pollard.html.internal.forms.FormElements;
import dev.pollard.html.internal.images.CanvasSteps;
import dev.pollard.html.internal.media.MediaElements;
import dev.pollard.html.internal.scripts.ScriptElement;
import dev.pollard.html.internal.svg.SvgElements;
import org.jspecify.annotations.Nullable;

/** Which class and which behaviour each element name has. */
final class ElementTable {
  private ElementTable() {}

  /** The definition for an interned name, or null in a namespace that has no classes of its own. */
  static @Nullable ElementDefinition<?> define(@Nullable String namespace, String name) {
    if (namespace == Namespaces.HTML) {
      return html(name);
    } else if (namespace == Namespaces.SVG) {
      return svg(name);
    }
    return namespace == Namespaces.MATHML ? ElementDefinition.of(MathMLElement::new) : null;
  }

  private static ElementDefinition<?> html(String name) {
    return switch (name) {
      case "abbr",
          "acronym",
          "address",
          "article",
          "aside",
          "b",
          "basefont",
          "bdi",
          "bdo",
          "big",
          "center",
          "cite",
          "code",
          "dd",
          "dfn",
          "dt",
          "em",
          "figcaption",
          "figure",
          "footer",
          "header",
          "hgroup",
          "i",
          "kbd",
          "main",
          "mark",
          "nav",
          "nobr",
          "noembed",
          "noframes",
          "noscript",
          "plaintext",
          "rb",
          "rp",
          "rt",
          "rtc",
          "ruby",
          "s",
          "samp",
          "search",
          "section",
          "small",
          "strike",
          "strong",
          "sub",
          "sup",
          "tt",
          "u",
          "var",
          "wbr" ->
          ElementDefinition.of(HTMLElement::new);
      case "a" -> ElementDefinition.of(HTMLAnchorElement::new, new HyperlinkSteps());
      case "area" -> ElementDefinition.of(HTMLAreaElement::new, new HyperlinkSteps());
      case "base" -> ElementDefinition.of(HTMLBaseElement::new, new BaseSteps());
      case "blockquote", "q" -> ElementDefinition.of(HTMLQuoteElement::new);
      case "body" -> ElementDefinition.of(HTMLBodyElement::new);
      case "br" -> ElementDefinition.of(HTMLBRElement::new);
      case "canvas" -> ElementDefinition.of(HTMLCanvasElement::new, new CanvasSteps());
      case "caption" -> ElementDefinition.of(HTMLTableCaptionElement::new);
      case "col", "colgroup" -> ElementDefinition.of(HTMLTableColElement::new);
      case "data" -> ElementDefinition.of(HTMLDataElement::new);
      case "del", "ins" -> ElementDefinition.of(HTMLModElement::new);
      case "details" -> ElementDefinition.of(HTMLDetailsElement::new, new DetailsSteps());
      case "dialog" -> ElementDefinition.of(HTMLDialogElement::new, new DialogSteps());
      case "dir" -> ElementDefinition.of(HTMLDirectoryElement::new);
      case "div" -> ElementDefinition.of(HTMLDivElement::new);
      case "dl" -> ElementDefinition.of(HTMLDListElement::new);
      case "embed" -> ElementDefinition.of(HTMLEmbedElement::new);
      case "font" -> ElementDefinition.of(HTMLFontElement::new);
      case "frameset" -> ElementDefinition.of(HTMLFrameSetElement::new);
      case "h1", "h2", "h3", "h4", "h5", "h6" -> ElementDefinition.of(HTMLHeadingElement::new);
      case "head" -> ElementDefinition.of(HTMLHeadElement::new);
      case "hr" -> ElementDefinition.of(HTMLHRElement::new);
      case "html" -> ElementDefinition.of(HTMLHtmlElement::new);
      case "img" -> ElementDefinition.of(HTMLImageElement::new);
      case "li" -> ElementDefinition.of(HTMLLIElement::new);
      case "listing", "pre", "xmp" -> ElementDefinition.of(HTMLPreElement::new);
      case "map" -> ElementDefinition.of(HTMLMapElement::new);
      case "marquee" -> ElementDefinition.of(HTMLMarqueeElement::new);
      case "menu" -> ElementDefinition.of(HTMLMenuElement::new);
      case "meta" -> ElementDefinition.of(HTMLMetaElement::new);
      case "object" -> ElementDefinition.of(HTMLObjectElement::new, FormElements.LISTED);
      case "ol" -> ElementDefinition.of(HTMLOListElement::new);
      case "p" -> ElementDefinition.of(HTMLParagraphElement::new);
      case "param" -> ElementDefinition.of(HTMLParamElement::new);
      case "picture" -> ElementDefinition.of(HTMLPictureElement::new);
      case "slot" -> ElementDefinition.of(HTMLSlotElement::new);
      case "span" -> ElementDefinition.of(HTMLSpanElement::new);
      case "summary" -> ElementDefinition.of(HTMLElement::new, new SummarySteps());
      case "table" -> ElementDefinition.of(HTMLTableElement::new);
      case "tbody", "tfoot", "thead" -> ElementDefinition.of(HTMLTableSectionElement::new);
      case "td", "th" -> ElementDefinition.of(HTMLTableCellElement::new);
      case "template" -> ElementDefinition.of(HTMLTemplateElement::new);
      case "time" -> ElementDefinition.of(HTMLTimeElement::new);
      case "title" -> ElementDefinition.of(HTMLTitleElement::new);
      case "tr" -> ElementDefinition.of(HTMLTableRowElement::new);
      case "ul" -> ElementDefinition.of(HTMLUListElement::new);

      case "button",
          "datalist",
          "fieldset",
          "form",
          "input",
          "label",
          "legend",
          "meter",
          "optgroup",
          "option",
          "output",
          "progress",
          "select",
          "selectedcontent",
          "textarea" ->
          FormElements.define(name);

      case "audio", "source", "track", "video" -> MediaElements.define(name);
      case "datagrid" -> ElementDefinition.of(DataGrids::create);

      case "link", "style" -> StyleElements.define(name);

      case "frame" -> ElementDefinition.of(HTMLFrameElement::new, FrameContent.STEPS);
      case "iframe" -> ElementDefinition.of(HTMLIFrameElement::new, FrameContent.STEPS);
      case "script" -> ElementDefinition.of(HTMLScriptElement::new, ScriptElement.STEPS);

      default ->
          NameRules.isCustomElementName(name)
              ? ElementDefinition.of(HTMLElement::new)
              : ElementDefinition.of(HTMLUnknownElement::new);
    };
  }

  private static ElementDefinition<?> svg(String name) {
    return switch (name) {
      case "script" -> ElementDefinition.of(SVGElement::new, ScriptElement.STEPS);
      case "svg" -> ElementDefinition.of(SVGSVGElement::new);
      case "style" -> StyleElements.defineSvgStyle();
      case "a" -> ElementDefinition.of(SVGAElement::new, new HyperlinkSteps());
      default -> SvgElements.define(name);
    };
  }
}
