/**
 * XPath 1.0 over Pollard's nodes. Jaxen parses expressions and supplies the operators and
 * functions; the paths are walked here, with HTML's name rules and in linear time.
 */
@NullMarked
package dev.pollard.dom.xpath;

import org.jspecify.annotations.NullMarked;
