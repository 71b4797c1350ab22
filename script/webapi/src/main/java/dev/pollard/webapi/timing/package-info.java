/** {@code performance}: the page's view of its clock, its loading, and the marks that it sets. */
@NullMarked
package dev.pollard.webapi.timing;

import org.jspecify.annotations.NullMarked;
