/** The XML parser and the XML serializer. */
@NullMarked
package dev.pollard.dom.internal.xml;

import org.jspecify.annotations.NullMarked;
