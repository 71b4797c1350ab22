package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.NodeList;
import dev.pollard.html.elements.HTMLDialogElement;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HTMLFormElementTest {
  @Test
  void elementsFollowsTheTreeAndTheFormAttribute() {
    Page page = new Page("<input id=a><form id=f><input id=b><input type=image id=c></form>");
    HTMLFormControlsCollection elements = page.form().getElements();
    assertThat(Page.ids(elements)).isEqualTo("b");

    page.input("#c").setType("text");
    assertThat(Page.ids(elements)).isEqualTo("b c");

    page.input("#a").setAttribute("form", "f");
    page.input("#b").setAttribute("form", "other");
    assertThat(Page.ids(elements)).isEqualTo("a c");
  }

  @Test
  void formOpenedInATableOwnsItsInputsUntilTheyLeave() {
    Page page = new Page("<table><form><tr><td><input id=a><input id=b></td></tr></form></table>");
    assertThat(page.input().getForm()).isSameAs(page.form());
    assertThat(Page.ids(page.form().getElements())).isEqualTo("a b");

    page.find("td").append(page.input("#a"));
    assertThat(Page.ids(page.form().getElements())).isEqualTo("b");
  }

  @Test
  void resetBringsBackEveryDefault() {
    Page page =
        new Page(
            """
            <form><input name=t value=a><input type=checkbox name=c checked id=c>
            <select name=s><option>x<option>y</select><textarea name=n>hi</textarea>
            <output>0</output></form>""");
    HTMLOutputElement output = page.find("output", HTMLOutputElement.class);
    page.input().setValue("b");
    page.input("#c").setChecked(false);
    page.select().setValue("y");
    page.textArea().setValue("bye");
    output.setValue("1");
    page.form().reset();

    assertThat(new FormData(page.form()).entries()).hasToString("[t=a, c=on, s=x, n=hi]");
    assertThat(output.getValue()).isEqualTo("0");
  }

  @Test
  void entriesLeaveOutWhatIsDisabledUncheckedOrNotTheSubmitter() {
    Page page =
        new Page(
            """
            <form><fieldset disabled><legend><input name=a></legend><input name=b></fieldset>
            <input type=checkbox name=c><input type=hidden name=_charset_>
            <input name=d dirname=d.dir dir=rtl><button name=e value=1></button>
            <button name=f value=2 id=go></button></form>""");

    assertThat(new FormData(page.form(), page.find("#go")).entries())
        .hasToString("[a=, _charset_=UTF-8, d=, d.dir=rtl, f=2]");
  }

  @Test
  void requestSubmitValidatesBeforeItFiresSubmit() {
    Page page = new Page("<form><input required id=i></form>").record("invalid submit formdata");
    page.form().requestSubmit();
    assertThat(page.events()).isEqualTo("invalid#i");

    page.input().setValue("x");
    page.form().requestSubmit();
    assertThat(page.events()).isEqualTo("submit formdata");
  }

  @Test
  void requestSubmitRefusesAnotherFormsButton() {
    Page page = new Page("<form></form><form><button id=b></button></form>");

    assertThatThrownBy(() -> page.form().requestSubmit(page.find("#b")))
        .hasToString(
            "NotFoundError: requestSubmit: <button id=\"b\"> does not belong to this form");
  }

  @Test
  void dialogMethodClosesTheDialogWithTheButtonsValue() {
    Page page = new Page("<dialog open><form method=dialog><button value=yes></button></form>");
    page.find("button").click();

    assertThat(page.find("dialog", HTMLDialogElement.class).getReturnValue()).isEqualTo("yes");
    assertThat(page.find("dialog").hasAttribute("open")).isFalse();
  }

  @Test
  void labelsFollowForAndNesting() {
    Page page = new Page("<label id=a for=i></label><label id=b><input id=i></label>");
    NodeList<HTMLLabelElement> labels = Objects.requireNonNull(page.input().getLabels());
    assertThat(Page.ids(labels)).isEqualTo("a b");

    page.input().setId("other");
    assertThat(Page.ids(labels)).isEqualTo("b");
  }

  @Test
  void meterAndProgressKeepTheirNumbersInOrder() {
    Page page = new Page("<meter min=2 max=8 low=9 value=1></meter><progress value=3 max=4>");
    HTMLMeterElement meter = page.find("meter", HTMLMeterElement.class);

    assertThat(List.of(meter.getValue(), meter.getLow(), meter.getHigh(), meter.getOptimum()))
        .containsExactly(2.0, 8.0, 8.0, 5.0);
    assertThat(page.find("progress", HTMLProgressElement.class).getPosition()).isEqualTo(0.75);
  }

  @Test
  void manyThreadsCloneAndQueryOnePageOfControls() {
    Page page =
        new Page(
"""
<form id=f><input type=radio name=r checked><select><option id=a><option></select></form>
<input type=radio name=r form=f checked id=b><input required id=c>""");
    String selector = ":checked, input:invalid";

    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .mapToObj(
                    i -> i % 2 == 0 ? page.document : (Document) page.document.cloneNode(true))
                .map(document -> Page.ids(document.querySelectorAll(selector))))
        .containsOnly("a b c");
  }
}
