package dev.pollard.webdriver.internal.page;

import dev.pollard.dom.Element;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The <a href="https://w3c.github.io/html-aam/">roles</a> of elements, by Chromium's names. */
public final class Roles {
  /** Each line is a role and a selector. The first line that matches decides. */
  private static final List<String> RULES =
      """
      none [aria-hidden=true], [aria-hidden=true] *, img[alt=""], input[type=hidden i]
      link :any-link
      banner header:not(:is(article, aside, main, nav, section) *)
      contentinfo footer:not(:is(article, aside, main, nav, section) *)
      region section:is([aria-label], [aria-labelledby], [title])
      button button, input:is([type=button i], [type=submit i], [type=reset i], [type=image i], [type=file i])
      checkbox input[type=checkbox i]
      radio input[type=radio i]
      slider input[type=range i]
      spinbutton input[type=number i]
      listbox datalist, select:is([multiple], [size]:not([size="0"], [size="1"]))
      combobox select, input[list]
      searchbox input[type=search i]
      textbox input, textarea
      rowheader th[scope^=row i], tr:has(> td) > th:not([scope^=col i])
      columnheader th
      cell td
      row tr
      rowgroup thead, tbody, tfoot
      heading h1, h2, h3, h4, h5, h6
      image img, svg
      list ul, ol, menu
      listitem li
      group details, fieldset, optgroup, address, hgroup
      navigation nav
      complementary aside
      paragraph p
      separator hr
      progressbar progress
      status output
      emphasis em
      term dfn, dt
      definition dd
      deletion del, s
      insertion ins
      subscript sub
      superscript sup
      """
          .lines()
          .toList();

  private static final Set<String> NAMED_AS_THE_ELEMENT =
      Set.of(
          "article blockquote caption code dialog figure form main mark math meter option search strong table time"
              .split(" "));

  private Roles() {}

  public static String of(Element element) {
    String explicit = Objects.requireNonNullElse(element.getAttribute("role"), "").strip();
    if (!explicit.isEmpty()) {
      String role = explicit.replaceFirst("(?s)\\s.*", "").toLowerCase(Locale.ROOT);
      return role.equals("presentation") ? "none" : role.equals("img") ? "image" : role;
    }
    for (String rule : RULES) {
      int space = rule.indexOf(' ');
      if (element.matches(rule.substring(space + 1))) {
        return rule.substring(0, space);
      }
    }
    return NAMED_AS_THE_ELEMENT.contains(element.getLocalName())
        ? element.getLocalName()
        : "generic";
  }
}
