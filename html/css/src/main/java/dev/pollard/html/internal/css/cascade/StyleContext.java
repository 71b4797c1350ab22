package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.Device;
import java.util.Map;

/**
 * What all the computed styles of a document depend on, beside their own declarations. When any of
 * it changes, the styles are made anew.
 *
 * @param dark whether the page has chosen the dark scheme in a {@code <meta>}
 * @param registrations the descriptors of {@code @property} rules
 */
record StyleContext(
    Document document,
    Device device,
    DocumentState.Mode mode,
    boolean dark,
    Map<String, DeclarationBlock> registrations) {}
