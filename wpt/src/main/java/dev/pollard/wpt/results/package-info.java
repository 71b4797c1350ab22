/** What a run found, its scores, and the reports made of it. */
@NullMarked
package dev.pollard.wpt.results;

import org.jspecify.annotations.NullMarked;
