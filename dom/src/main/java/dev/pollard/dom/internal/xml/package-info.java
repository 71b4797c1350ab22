/** The XML parser, on the JDK's, and the XML serializer. */
@NullMarked
package dev.pollard.dom.internal.xml;

import org.jspecify.annotations.NullMarked;
