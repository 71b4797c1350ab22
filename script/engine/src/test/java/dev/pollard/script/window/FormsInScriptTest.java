package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormsInScriptTest extends ScriptedSite {
  @Test
  void formFindsControlsByNameEvenAfterARename() {
    assertThat(
            run(
                """
                <form><input name=action><input type=radio name=r value=1><input type=radio name=r value=2></form>
                <script>
                  const form = document.forms[0], input = form.action;
                  input.name = 'other';
                  form.r.value = '2';
                  log(form.action === input, form.r.length, form[2].checked);
                </script>"""))
        .containsExactly("true 2 true");
  }

  @Test
  void optionsAndDatesHaveTheirScriptForms() {
    assertThat(
            runScript(
                """
                const select = document.createElement('select'), day = document.createElement('input');
                select[1] = new Option('One', '1', false, true);
                day.type = 'date';
                day.valueAsDate = new Date(Date.UTC(2024, 1, 29));
                log(select.length, select.value, day.value, day.valueAsDate.getUTCDate());
                """))
        .containsExactly("2 1 2024-02-29 29");
  }

  @Test
  void dataTransferFillsAFileInput() {
    assertThat(
            runScript(
                """
                const transfer = new DataTransfer(), input = document.createElement('input');
                transfer.items.add(new File(['x'], 'a.txt'));
                transfer.setData('Text', 'old');
                transfer.setData('text/plain', 'new');
                input.type = 'file';
                input.files = transfer.files;
                log(input.files[0].name, transfer.types.join(), transfer.getData('text'));
                """))
        .containsExactly("a.txt text/plain,Files new");
  }

  @Test
  void broadcastReachesOnlyOtherOpenChannelsOfItsName() {
    assertThat(
            runScript(
                """
                const channels = ['a', 'a', 'a', 'b'].map(name => new BroadcastChannel(name));
                channels.forEach((channel, i) => channel.onmessage = e => log(i, e.data.n));
                channels[0].postMessage({n: 7});
                channels[2].close();
                """))
        .containsExactly("1 7");
  }

  @Test
  void customControlSubmitsEntriesAndKeepsAriaOffItsAttributes() {
    assertThat(
            run(
                """
                <form><x-pair></x-pair></form>
                <script>
                  customElements.define('x-pair', class extends HTMLElement {
                    static formAssociated = true;
                    internals = this.attachInternals();
                    formAssociatedCallback(form) {
                      const entries = new FormData();
                      entries.append('a', '1');
                      this.internals.setFormValue(entries, 'state');
                      this.internals.role = 'group';
                      log([...new FormData(form)].join(), this.internals.role, this.role);
                    }
                  });
                </script>"""))
        .containsExactly("a,1 group null");
  }

  @Test
  void pageHearsOfAConstructorThatBreaksTheRules() {
    assertThat(
            runScript(
                """
                onerror = (message, url, line, column, error) => { log(error.name); return true };
                customElements.define('x-bad', class extends HTMLElement {
                  constructor() { super(); this.id = 'early' }
                });
                document.createElement('x-bad');
                """))
        .containsExactly("NotSupportedError");
  }
}
