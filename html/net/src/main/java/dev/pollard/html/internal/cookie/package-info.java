/**
 * Cookies, as <a href="https://datatracker.ietf.org/doc/draft-ietf-httpbis-rfc6265bis/">RFC 6265's
 * revision</a> has them. Names and values are byte strings.
 */
@NullMarked
package dev.pollard.html.internal.cookie;

import org.jspecify.annotations.NullMarked;
