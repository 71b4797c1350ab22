package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;

/**
 * The page that a request comes from.
 *
 * @param url the page's URL; for {@code about:blank} and {@code about:srcdoc}, its creator's. It
 *     gives the referrer, the page's cookies and, for a local page, the folder that it may read.
 * @param topOrigin the origin of the page at the top of the window
 */
public record FetchClient(
    Origin origin, UrlRecord url, Origin topOrigin, ReferrerPolicy referrerPolicy) {}
