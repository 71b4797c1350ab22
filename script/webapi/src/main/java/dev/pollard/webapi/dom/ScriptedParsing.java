package dev.pollard.webapi.dom;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.DOMParser;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.webidl.internal.Global;

/** Parsing by script, whose documents belong to the script's window. */
public final class ScriptedParsing {
  private ScriptedParsing() {}

  public static DOMParser create(Global global) {
    DOMParser parser = new DOMParser(limitsOf(global));
    TargetRules.GLOBAL.set(parser, global);
    return parser;
  }

  static Document parse(Global global, String markup, boolean shadowRoots) {
    Document document = new HTMLDocument(new DocumentState(true));
    Tree.state(document).global = global;
    new HtmlParser(
            document,
            ParseOptions.builder()
                .declarativeShadowRoots(shadowRoots)
                .limits(limitsOf(global))
                .build())
        .parseAll(markup);
    return document;
  }

  private static ParseLimits limitsOf(Global global) {
    return global instanceof Page page
        ? page.options().getParseOptions().getLimits()
        : ParseLimits.DEFAULT;
  }
}
