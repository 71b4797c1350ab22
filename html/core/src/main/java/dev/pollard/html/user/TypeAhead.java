package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.forms.Options;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Picks the option of a select whose label starts with what is being typed. */
final class TypeAhead {
  private static final SparseField<Element, TypeAhead> OF_SELECT = new SparseField<>();

  /** After a pause this long, a character starts a new search. */
  private static final long PAUSE_MILLIS = 1000;

  private String typed = "";
  private long lastTime;

  private TypeAhead() {}

  static void type(HTMLSelectElement select, String character) {
    String start = OF_SELECT.getOrCreate(select, unused -> new TypeAhead()).add(select, character);
    // One character, or the same again and again, goes on to the next option that has it.
    boolean cycles = start.codePoints().distinct().count() == 1;
    String wanted = cycles ? character : start;
    List<HTMLOptionElement> options = new ArrayList<>(select.getOptions().toList());
    Collections.rotate(options, -Math.max(0, select.getSelectedIndex() + (cycles ? 1 : 0)));
    options.stream()
        .filter(option -> !Options.isDisabled(option))
        .filter(option -> option.getLabel().regionMatches(true, 0, wanted, 0, wanted.length()))
        .findFirst()
        .ifPresent(Choosing::chooseOnly);
  }

  private String add(HTMLSelectElement select, String character) {
    Page page = Page.of(select);
    long now = page == null ? 0 : page.host().currentTimeMillis();
    typed = now - lastTime > PAUSE_MILLIS ? character : typed + character;
    lastTime = now;
    return typed;
  }
}
