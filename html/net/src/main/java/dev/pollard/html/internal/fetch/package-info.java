/**
 * The <a href="https://fetch.spec.whatwg.org/#fetching">fetch algorithm</a>, which stands between a
 * page and its loader: redirects, cookies, CORS and the other boundaries. Knows no tree.
 */
@NullMarked
package dev.pollard.html.internal.fetch;

import org.jspecify.annotations.NullMarked;
