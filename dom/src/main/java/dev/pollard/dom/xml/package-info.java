/**
 * XML text to trees and back, and the bridge to {@code org.w3c.dom}. Start at {@link
 * dev.pollard.dom.xml.Xml}.
 */
@NullMarked
package dev.pollard.dom.xml;

import org.jspecify.annotations.NullMarked;
