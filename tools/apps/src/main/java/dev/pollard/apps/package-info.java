/** Runs small pages on real libraries, and compares their answers with Chromium's. */
@NullMarked
package dev.pollard.apps;

import org.jspecify.annotations.NullMarked;
