package dev.pollard.html.internal.scripts;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.parser.HtmlParser;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#script-processing-model">state of a script
 * element</a>.
 */
public final class ScriptElement {
  private static final SparseField<Element, ScriptElement> OF_ELEMENT = new SparseField<>();

  /** The steps of HTML's and SVG's {@code <script>}. */
  public static final ElementSteps<Element> STEPS =
      new ElementSteps<>() {
        @Override
        public void parsingStarted(Element script) {
          ScriptElement state = of(script);
          state.parserDocument = Tree.document(script);
          state.forceAsync = false;
        }

        @Override
        public void parsingFinished(Element script) {
          if (HtmlParser.isInert(script)) {
            of(script).started = true;
          } else if (Page.of(script) == null) {
            // No parser will hand this one over.
            prepare(script, 1);
          }
        }

        @Override
        public void connected(Element script) {
          if (of(script).parserDocument == null) {
            prepare(script, 1);
          }
        }

        @Override
        public void childrenChanged(Element script) {
          connected(script);
        }

        @Override
        public void attributeChanged(
            Element script, Name name, @Nullable String oldValue, @Nullable String value) {
          if (value != null && name.is("async")) {
            clearForceAsync(script);
          } else if (value != null
              && script.isConnected()
              && name.localName.equals(sourceAttribute(script))) {
            connected(script);
          }
        }

        @Override
        public void cloned(Element source, Element copy) {
          ScriptElement state = OF_ELEMENT.get(source);
          if (state != null && state.started) {
            of(copy).started = true;
          }
        }
      };

  private @Nullable Document parserDocument;
  private boolean started;
  private boolean forceAsync = true;

  private ScriptElement() {}

  private static ScriptElement of(Element script) {
    return OF_ELEMENT.getOrCreate(script, s -> new ScriptElement());
  }

  /**
   * Lets a script from parsed markup run when it is inserted, as {@code createContextualFragment}
   * does.
   */
  public static void makeRunnable(Element script) {
    ScriptElement state = of(script);
    state.parserDocument = null;
    state.started = false;
  }

  public static boolean isAsync(Element script) {
    ScriptElement state = OF_ELEMENT.get(script);
    return state == null || state.forceAsync || Tree.hasAttribute(script, "async");
  }

  public static void clearForceAsync(Element script) {
    of(script).forceAsync = false;
  }

  private static String sourceAttribute(Element script) {
    return Tree.is(script, "script") ? "src" : "href";
  }

  /** The URL as written, or null for an inline script. */
  static @Nullable String source(Element script) {
    String source = Tree.attribute(script, sourceAttribute(script));
    return source != null || Tree.is(script, "script")
        ? source
        : script.getAttributeNS(Namespaces.XLINK, "href");
  }

  /**
   * <a href="https://html.spec.whatwg.org/#prepare-the-script-element">Prepares</a> the script.
   *
   * @param line where its text starts in the page
   * @return a script that the parser has to wait for, or null
   */
  static @Nullable PendingScript prepare(Element script, int line) {
    ScriptElement state = of(script);
    if (state.started) {
      return null;
    }
    Document parserDocument = state.parserDocument;
    ScriptKind kind = script.isConnected() && hasContent(script) ? ScriptKind.of(script) : null;
    if (kind == null) {
      state.parserDocument = null;
      state.forceAsync |= parserDocument != null;
      return null;
    }
    state.started = true;
    Page page = Page.of(script);
    boolean moved = parserDocument != null && parserDocument != Tree.document(script);
    if (page == null
        || moved
        || !page.isScriptingEnabled()
        || (kind == ScriptKind.CLASSIC && isOptedOut(script))) {
      return null;
    }
    PendingScript pending = PendingScript.start(page, script, kind, line);
    return pending == null ? null : PageScripts.of(page).schedule(pending, parserDocument != null);
  }

  private static boolean hasContent(Element script) {
    for (Node child = script.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text text && text.getLength() > 0) {
        return true;
      }
    }
    return source(script) != null;
  }

  private static boolean isOptedOut(Element script) {
    String target = Tree.attribute(script, "for");
    String event = Tree.attribute(script, "event");
    if (target == null || event == null) {
      return Tree.hasAttribute(script, "nomodule");
    }
    return Tree.hasAttribute(script, "nomodule")
        || !Ascii.equalsIgnoreCase(Ascii.strip(target), "window")
        || !Set.of("onload", "onload()").contains(Ascii.toLower(Ascii.strip(event)));
  }
}
