package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.MediaQuery;
import java.util.List;

/** {@code @media}. */
public final class MediaRule extends GroupRule {
  private final List<MediaQuery> media;

  MediaRule(RuleList home, List<Token> prelude) {
    super(home, "media");
    media = MediaQuery.parseList(prelude);
  }

  public List<MediaQuery> media() {
    return media;
  }

  @Override
  public String prelude() {
    return MediaQuery.serialize(media);
  }

  @Override
  public boolean applies(Device device) {
    return MediaQuery.anyMatches(media, device);
  }
}
