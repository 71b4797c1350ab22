package dev.pollard.html.internal.custom;

/** The lifecycle callbacks, in the order in which a definition reads them. */
public enum Callback {
  CONNECTED("connectedCallback"),
  DISCONNECTED("disconnectedCallback"),
  CONNECTED_MOVE("connectedMoveCallback"),
  ADOPTED("adoptedCallback"),
  ATTRIBUTE_CHANGED("attributeChangedCallback"),
  FORM_ASSOCIATED("formAssociatedCallback"),
  FORM_RESET("formResetCallback"),
  FORM_DISABLED("formDisabledCallback"),
  FORM_STATE_RESTORE("formStateRestoreCallback");

  final String method;

  Callback(String method) {
    this.method = method;
  }
}
