package dev.pollard.html.internal.images;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.LooseValues;
import dev.pollard.html.internal.css.values.MediaQuery;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * <a href="https://html.spec.whatwg.org/#select-an-image-source">Selects an image's source</a> from
 * its {@code src}, {@code srcset} and {@code sizes}, and from those of its {@code <picture>}.
 */
public final class SourceSet {
  /** A URL, and how many pixels of its picture go into one CSS pixel. */
  public record Candidate(String url, double density) {
    static final Candidate NONE = new Candidate("", 1);
  }

  /** A URL, then either the commas that end it or its descriptors. */
  private static final Pattern CANDIDATE =
      Pattern.compile("([^\\s,]\\S*+)(?:(?<=,)|((?:[^,(]++|\\([^)]*+\\)?)*+))");

  private static final Pattern WIDTH =
      Pattern.compile("(?:0*+\\d++h\\s++)?(\\d++)w|(\\d++)w\\s++0*+\\d++h");
  private static final Pattern KNOWN_TYPE =
      Pattern.compile("(?i)(image/(a?png|avif|bmp|gif|p?jpe?g|svg\\+xml|webp|x-icon))?\\s*(;.*)?");

  /** Each image of a picture looks at the nodes before it, so their number has to be bounded. */
  private static final int MAX_SIBLINGS = 200;

  private SourceSet() {}

  static Candidate select(Element image, Device device) {
    Node parent = image.getParentNode();
    Node first = parent != null && Tree.is(parent, "picture") ? parent.getFirstChild() : image;
    int left = MAX_SIBLINGS;
    for (Node node = first;
        node != null && node != image && left-- > 0;
        node = node.getNextSibling()) {
      if (node instanceof Element source && Tree.is(source, "source") && suits(source, device)) {
        Candidate chosen = choose(source, "", device);
        if (!chosen.url().isEmpty()) {
          return chosen;
        }
      }
    }
    return choose(image, Reflect.getString(image, "src"), device);
  }

  private static boolean suits(Element source, Device device) {
    return matches(Tokenizer.tokenize(Reflect.getString(source, "media")), device)
        && KNOWN_TYPE.matcher(Ascii.strip(Reflect.getString(source, "type"))).matches();
  }

  private static Candidate choose(Element element, String src, Device device) {
    return choose(
        Reflect.getString(element, "srcset"), Reflect.getString(element, "sizes"), src, device);
  }

  /**
   * The least dense source that is sharp enough for the device. Its URL is empty if there is none.
   */
  public static Candidate choose(String srcset, String sizes, String src, Device device) {
    if (srcset.isEmpty()) {
      return new Candidate(src, 1);
    }
    double width = widthOf(sizes, device);
    List<Candidate> candidates = new ArrayList<>();
    boolean hasWidths = false;
    for (Matcher match = CANDIDATE.matcher(srcset); match.find(); ) {
      String url = match.group(1).replaceFirst("(?<!,),++$", "");
      String descriptors = Ascii.strip(Objects.requireNonNullElse(match.group(2), ""));
      Matcher byWidth = WIDTH.matcher(descriptors);
      if (byWidth.matches()) {
        double pixels =
            Double.parseDouble(Objects.requireNonNullElse(byWidth.group(1), byWidth.group(2)));
        hasWidths |= pixels > 0;
        candidates.add(new Candidate(url, pixels > 0 ? pixels / width : Double.NaN));
      } else {
        candidates.add(new Candidate(url, densityOf(descriptors)));
      }
    }
    candidates.removeIf(candidate -> !(candidate.density() >= 0));
    if (!src.isEmpty() && !hasWidths) {
      candidates.add(new Candidate(src, 1));
    }
    Comparator<Candidate> byDensity = Comparator.comparingDouble(Candidate::density);
    return candidates.stream()
        .filter(candidate -> candidate.density() >= device.pixelRatio())
        .min(byDensity)
        .or(() -> candidates.stream().max(byDensity))
        .orElse(Candidate.NONE);
  }

  private static double densityOf(String descriptor) {
    if (descriptor.isEmpty()) {
      return 1;
    }
    String number = descriptor.substring(0, descriptor.length() - 1);
    return descriptor.endsWith("x") && Numbers.isValidFloat(number)
        ? Double.parseDouble(number)
        : Double.NaN;
  }

  /**
   * The width that <a href="https://html.spec.whatwg.org/#parse-a-sizes-attribute">sizes</a> gives.
   */
  private static double widthOf(String sizes, Device device) {
    for (List<Token> entry : TokenStream.split(Tokenizer.tokenize(sizes), ',')) {
      List<Token> tokens = TokenStream.trim(entry);
      if (tokens.isEmpty()) {
        continue;
      }
      Token length = tokens.get(tokens.size() - 1);
      double width = LooseValues.pixels(length.text(), Device.FONT_SIZE, device);
      List<Token> condition = TokenStream.trim(tokens.subList(0, tokens.size() - 1));
      boolean valid = width >= 0 || (width < 0 && length.is(TokenType.FUNCTION));
      if (valid && !namesMediaType(condition) && matches(condition, device)) {
        return Math.max(0, width);
      }
    }
    return device.viewportWidth();
  }

  /** A media query may name a type such as {@code screen}, but a media condition may not. */
  private static boolean namesMediaType(List<Token> condition) {
    return TokenStream.withoutWhitespace(condition).stream()
        .filter(token -> !token.isIdent("not"))
        .limit(1)
        .anyMatch(token -> token.is(TokenType.IDENT));
  }

  private static boolean matches(List<Token> media, Device device) {
    return MediaQuery.anyMatches(MediaQuery.parseList(media), device);
  }
}
