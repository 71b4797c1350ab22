package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.css.values.SupportsCondition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @import}. */
public final class ImportRule extends Rule {
  private final String href;
  private final List<Token> conditions;
  private final @Nullable String layer;
  private final @Nullable List<Token> supports;
  private final List<MediaQuery> media;
  private @Nullable Sheet imported;

  /** Reads the conditions that follow the address. */
  ImportRule(RuleList home, String href, List<Token> conditions) {
    super(home);
    this.conditions = List.copyOf(conditions);
    TokenStream in = new TokenStream(conditions);
    this.href = href;
    boolean layered =
        in.peek().isIdent("layer")
            || (in.peek().isFunction("layer")
                && RuleParser.layerNames(in.peek().children()).size() == 1);
    layer = layered ? CssText.source(in.next().children()) : null;
    supports = in.peek().isFunction("supports") ? in.next().children() : null;
    media = MediaQuery.parseList(in.takeRest());
  }

  public String href() {
    return href;
  }

  /** The name of the layer, empty for an anonymous one, or null for none. */
  public @Nullable String layer() {
    return layer;
  }

  public @Nullable String supportsText() {
    return supports == null ? null : CssText.source(supports);
  }

  public boolean isSupported() {
    return supports == null || SupportsCondition.holds(supports);
  }

  public List<MediaQuery> media() {
    return media;
  }

  /** The sheet, once it has loaded. */
  public @Nullable Sheet imported() {
    return imported;
  }

  public void setImported(@Nullable Sheet sheet) {
    imported = sheet;
    if (sheet != null) {
      sheet.setOwnerRule(this);
    }
    changed();
  }

  @Override
  Stage stage() {
    return Stage.IMPORTS;
  }

  @Override
  public String toString() {
    return "@import "
        + CssText.url(href)
        + (layer == null ? "" : layer.isEmpty() ? " layer" : " layer(" + layer + ")")
        + (supports == null ? "" : " supports(" + supportsText() + ")")
        + (media.isEmpty() ? "" : " " + MediaQuery.serialize(media))
        + ";";
  }

  @Override
  Rule copyFor(RuleList list) {
    return new ImportRule(list, href, conditions);
  }
}
