package dev.pollard.html.internal.css;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.SheetOwner;
import dev.pollard.html.internal.css.sheets.ImportRule;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.scripts.PageScripts;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.SparseField;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The fetching of one element's sheet with all its imports, which ends in a {@code load} or {@code
 * error} event.
 */
public final class SheetLoad {
  /** Sheets that each import the next twice would otherwise ask for exponentially many. */
  private static final int MAX_IMPORTS = 256;

  private static final SparseField<Element, SheetLoad> CURRENT = new SparseField<>();
  private static final byte[] CHARSET_RULE = "@charset \"".getBytes(StandardCharsets.US_ASCII);

  private final Page page;
  private final @Nullable Element owner;
  private final Runnable releaseLoadEvent;
  private Runnable releaseScripts = () -> {};
  private int pending = 1;
  private int imports;
  private boolean failed;

  private SheetLoad(Page page, @Nullable Element owner) {
    this.page = page;
    this.owner = owner;
    releaseLoadEvent = page.delayLoadEvent();
    if (owner != null) {
      CURRENT.set(owner, this);
    }
  }

  /** Makes the element's load, if one is under way, come to nothing. */
  static void cancel(Element owner) {
    SheetLoad load = CURRENT.get(owner);
    if (load != null) {
      CURRENT.set(owner, null);
      load.page.queueTask(load::release);
    }
  }

  /** Loads what a {@code <style>} imports. */
  static void ofStyle(Page page, Element style, boolean byParser) {
    Sheet sheet = SheetOwner.of(style).sheet();
    if (sheet != null) {
      sheet.announce();
      SheetLoad load = new SheetLoad(page, style);
      load.fetchImports(sheet, DocumentURLs.encoding(page.document()));
      if (byParser && load.pending > 1) {
        load.releaseScripts = PageScripts.block(page);
      }
      page.queueTask(load::finishOne);
    }
  }

  /** Loads the sheet that a {@code <link>} names. One that is only preloaded is not applied. */
  static void ofLink(Page page, Element link, UrlRecord url, boolean byParser) {
    SheetLoad load = new SheetLoad(page, link);
    boolean applies = Tree.hasRel(link, "stylesheet");
    List<Token> media =
        Tokenizer.tokenize(Objects.requireNonNullElse(Tree.attribute(link, "media"), ""));
    if (byParser && applies && MediaQuery.anyMatches(MediaQuery.parseList(media), page.device())) {
      load.releaseScripts = PageScripts.block(page);
    }
    FetchRequest request =
        new FetchRequest(url, "style")
            .crossOrigin(Tree.attribute(link, "crossorigin"))
            .referrerPolicy(ReferrerPolicy.parse(Tree.attribute(link, "referrerpolicy")))
            .integrity(Objects.requireNonNullElse(Tree.attribute(link, "integrity"), ""));
    Encoding named =
        Encoding.forLabel(Objects.requireNonNullElse(Tree.attribute(link, "charset"), ""));
    load.fetch(
        request,
        named == null ? DocumentURLs.encoding(page.document()) : named,
        sheet -> {
          if (sheet != null && applies) {
            SheetOwner.of(link).setSheet(sheet);
          } else {
            SheetOwner.dropSheet(link);
          }
        });
    load.finishOne();
  }

  /** Loads the sheet of a rule that script has inserted. */
  public static void ofImport(Page page, ImportRule rule) {
    SheetLoad load = new SheetLoad(page, null);
    load.fetchImport(rule, DocumentURLs.encoding(page.document()));
    page.queueTask(load::finishOne);
  }

  private void fetchImports(Sheet sheet, Encoding encoding) {
    sheet.imports().forEach(rule -> fetchImport(rule, encoding));
  }

  private void fetchImport(ImportRule rule, Encoding encoding) {
    UrlRecord base = rule.source().base();
    UrlRecord url =
        UrlRecord.parse(rule.href(), base == null ? DocumentURLs.base(page.document()) : base);
    if (url == null || ++imports > MAX_IMPORTS) {
      failed = true;
    } else if (rule.isSupported() && !importsItself(rule, url.href())) {
      fetch(new FetchRequest(url, "style"), encoding, rule::setImported);
    }
  }

  private static boolean importsItself(ImportRule rule, String href) {
    Sheet sheet = rule.sheet();
    while (sheet != null && !href.equals(sheet.source().href())) {
      sheet = sheet.parent();
    }
    return sheet != null;
  }

  /** Passes on the sheet, or null if it cannot be had. */
  private void fetch(FetchRequest request, Encoding fallback, Consumer<@Nullable Sheet> use) {
    pending++;
    String href = request.url().href();
    page.fetchSubresource(
        request,
        response -> {
          if (response != null && response.isOk() && isCss(response) && isCurrent()) {
            Encoding encoding =
                Objects.requireNonNullElseGet(
                    response.encoding(), () -> declaredEncoding(response.body(), fallback));
            Sheet sheet =
                new Sheet(
                    new Sheet.Source(href, response.url(), quirks(), !response.isOpaque()),
                    response.text(encoding));
            use.accept(sheet);
            sheet.announce();
            fetchImports(sheet, encoding);
          } else if (isCurrent()) {
            use.accept(null);
            failed = true;
          }
          finishOne();
        });
  }

  private boolean quirks() {
    return Tree.state(page.document()).mode == DocumentState.Mode.QUIRKS;
  }

  private boolean isCss(FetchResponse response) {
    MimeType type = response.mimeType();
    return type == null || type.essence().equals("text/css") || (quirks() && !response.isOpaque());
  }

  /** The encoding that a leading {@code @charset} names, or else the fallback. */
  private static Encoding declaredEncoding(byte[] body, Encoding fallback) {
    int start = CHARSET_RULE.length;
    if (body.length < start || !Arrays.equals(body, 0, start, CHARSET_RULE, 0, start)) {
      return fallback;
    }
    String rest =
        new String(body, start, Math.min(body.length - start, 64), StandardCharsets.ISO_8859_1);
    Encoding declared = Encoding.forLabel(rest.substring(0, Math.max(0, rest.indexOf("\";"))));
    return declared == null ? fallback : declared.forOutput();
  }

  private boolean isCurrent() {
    return owner == null || CURRENT.get(owner) == this;
  }

  private void finishOne() {
    if (--pending > 0) {
      return;
    }
    if (owner != null && isCurrent()) {
      CURRENT.set(owner, null);
      Events.fire(owner, failed ? "error" : "load");
    }
    release();
  }

  private void release() {
    releaseScripts.run();
    releaseLoadEvent.run();
  }
}
