package dev.pollard.html.sanitizer;

import dev.pollard.dom.ParentNode;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The elements, attributes and URL schemes that untrusted HTML may keep. It is immutable and
 * serializable.
 *
 * <pre>{@code
 * String comment = Html.clean(untrusted, Safelist.BASIC);
 * Safelist forum = Safelist.BASIC.toBuilder().allowAttributes("img", "src", "alt").build();
 * }</pre>
 *
 * <p>An element that is not listed goes and its text stays, unless it holds code or the like, as a
 * script or a style does. What can run script cannot be listed. Cleaned markup parses back as it
 * was written, so cleaning it again changes nothing.
 */
public final class Safelist implements Serializable {
  private static final long serialVersionUID = 1;

  /** No elements. The result is still HTML, in which {@code <} and {@code &} are escaped. */
  public static final Safelist TEXT = builder().build();

  /** Paragraphs, lists, quotations, code, emphasis, and links, which get {@code rel="nofollow"}. */
  public static final Safelist BASIC =
      builder()
          .allowElements("b", "br", "cite", "code", "dd", "del", "dl", "dt", "em", "i", "ins")
          .allowElements("kbd", "li", "mark", "ol", "p", "pre", "s", "small", "span", "strike")
          .allowElements("strong", "sub", "sup", "u", "ul")
          .allowAttributes("a", "href", "title")
          .allowAttributes("blockquote", "cite")
          .allowAttributes("q", "cite")
          .forceAttribute("a", "rel", "nofollow")
          .build();

  /** All of {@link #BASIC}, and headings, images, figures and tables. */
  public static final Safelist RICH =
      BASIC.toBuilder()
          .allowElements("abbr", "bdi", "caption", "details", "dfn", "div", "figcaption", "figure")
          .allowElements("h1", "h2", "h3", "h4", "h5", "h6", "hr", "rp", "rt", "ruby", "samp")
          .allowElements("summary", "table", "tbody", "tfoot", "thead", "tr", "var", "wbr")
          .allowAttributes("*", "dir", "lang", "title")
          .allowAttributes("col", "span")
          .allowAttributes("colgroup", "span")
          .allowAttributes("img", "alt", "height", "src", "srcset", "width")
          .allowAttributes("ol", "reversed", "start", "type")
          .allowAttributes("td", "colspan", "rowspan")
          .allowAttributes("th", "abbr", "colspan", "rowspan", "scope")
          .allowAttributes("time", "datetime")
          .build();

  /** What is serialized: the settings, from which the rules are made again. */
  private final SafelistSettings settings;

  private final transient Map<String, ElementRule> rules;

  private Safelist(SafelistSettings settings) {
    this.settings = settings;
    this.rules = settings.toRules();
  }

  /** A builder that allows no elements, and the schemes http, https, mailto and tel. */
  public static Builder builder() {
    return new Builder(new SafelistSettings());
  }

  /** A builder that starts from this list. */
  public Builder toBuilder() {
    return new Builder(settings.copy());
  }

  /** The markup without all that this list does not allow, for use in the body of a page. */
  public String clean(String markup) {
    return Cleaner.clean(Cleaner.parse(markup), rules, null);
  }

  /** As {@link #clean}, and tells what was removed. */
  public CleanReport cleanAndReport(String markup) {
    return cleanAndReport(Cleaner.parse(markup));
  }

  /** As {@link #cleanAndReport(String)}, for a node's contents. The tree is not changed. */
  public CleanReport cleanAndReport(ParentNode root) {
    List<CleanReport.Removal> removals = new ArrayList<>();
    return new CleanReport(Cleaner.clean(root, rules, removals), removals);
  }

  private Object readResolve() {
    return new Safelist(settings);
  }

  /**
   * Builds a {@link Safelist}. Names are those of HTML, in any case. Where a method takes an
   * element's name, {@code "*"} stands for every allowed element.
   */
  public static final class Builder {
    private static final Pattern NAME = Pattern.compile("[a-z][-a-z0-9_:.+]*");

    private final SafelistSettings settings;

    private Builder(SafelistSettings settings) {
      this.settings = settings;
    }

    /**
     * Allows the elements. Cells bring {@code tr} with them, rows {@code tbody}, and columns {@code
     * colgroup}, because HTML implies those. The parts of a table stay only if {@code table} does.
     *
     * @throws IllegalArgumentException for one that cannot be made safe, such as {@code script},
     *     {@code style} or {@code svg}
     */
    public Builder allowElements(String... names) {
      for (String name : names) {
        String element = name("allowElements", name);
        if (Cleaner.NEVER_ALLOWED.contains(element)) {
          throw unsafe("allowElements", "<" + element + ">");
        }
        settings.elements.add(element);
      }
      return this;
    }

    /** Takes the elements off the list, so that only their contents stay. */
    public Builder removeElements(String... names) {
      for (String name : names) {
        settings.elements.remove(name("removeElements", name));
      }
      return this;
    }

    /**
     * Allows the element, with these attributes. Those that hold URLs, such as {@code href}, are
     * checked for their scheme. The CSS in a {@code style} attribute is not checked.
     *
     * @throws IllegalArgumentException for an event handler or {@code srcdoc}
     */
    public Builder allowAttributes(String element, String... names) {
      String owner = allowed(element);
      for (String name : names) {
        settings.allowAttribute(owner, safeAttribute("allowAttributes", name));
      }
      return this;
    }

    /** Undoes {@link #allowAttributes} and {@link #forceAttribute}; with {@code "*"}, for all. */
    public Builder removeAttributes(String element, String... names) {
      settings.removeAttributes(Ascii.toLower(element), names("removeAttributes", names));
      return this;
    }

    /** Allows the element, and always gives it the attribute, in place of any that it had. */
    public Builder forceAttribute(String element, String name, String value) {
      settings.forceAttribute(
          allowed(element),
          safeAttribute("forceAttribute", name),
          Objects.requireNonNull(value, "value"));
      return this;
    }

    /** Sets the schemes that URLs may have, in place of http, https, mailto and tel. */
    public Builder urlSchemes(String... names) {
      Set<String> given = safeSchemes("urlSchemes", names);
      settings.schemes.clear();
      settings.schemes.addAll(given);
      return this;
    }

    /**
     * Sets the schemes of one attribute, in place of the {@link #urlSchemes}, as in {@code
     * urlSchemesOf("img", "src", "https", "data")}. It makes any attribute count as a URL.
     */
    public Builder urlSchemesOf(String element, String attribute, String... names) {
      settings.ownSchemes.put(
          Ascii.toLower(element) + " " + name("urlSchemesOf", attribute),
          safeSchemes("urlSchemesOf", names));
      return this;
    }

    /**
     * Whether URLs without a scheme, such as {@code /page} and {@code //host}, stay. They do by
     * default.
     */
    public Builder relativeUrls(boolean allow) {
      settings.relativeUrls = allow;
      return this;
    }

    /**
     * Makes relative URLs absolute, and then checks their schemes.
     *
     * @throws IllegalArgumentException if the URL is not absolute
     */
    public Builder baseUrl(String url) {
      settings.baseUrl = UrlRecord.require("baseUrl", url, null).href();
      return this;
    }

    public Safelist build() {
      return new Safelist(settings.copy());
    }

    private String allowed(String element) {
      if (!element.equals(SafelistSettings.ANY)) {
        allowElements(element);
      }
      return Ascii.toLower(element);
    }

    private static String safeAttribute(String operation, String given) {
      String name = name(operation, given);
      if (name.startsWith("on") || name.equals("srcdoc")) {
        throw unsafe(operation, name);
      }
      return name;
    }

    private static Set<String> safeSchemes(String operation, String... given) {
      Set<String> names = names(operation, given);
      for (String name : names) {
        if (name.contains(":")) {
          throw new IllegalArgumentException(operation + ": write " + name + " without its colon");
        }
        if (name.equals("javascript") || name.equals("vbscript")) {
          throw unsafe(operation, name);
        }
      }
      return names;
    }

    private static Set<String> names(String operation, String... given) {
      return Arrays.stream(given)
          .map(name -> name(operation, name))
          .collect(Collectors.toUnmodifiableSet());
    }

    private static String name(String operation, String given) {
      String name = Ascii.toLower(given);
      if (!NAME.matcher(name).matches()) {
        throw new IllegalArgumentException(operation + ": \"" + given + "\" is not a name");
      }
      return name;
    }

    private static IllegalArgumentException unsafe(String operation, String what) {
      return new IllegalArgumentException(
          operation + ": " + what + " cannot be made safe, so no safelist allows it");
    }
  }
}
