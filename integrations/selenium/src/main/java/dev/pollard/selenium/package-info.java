/** A driver for Selenium 4 that runs pages in the same process. */
@NullMarked
package dev.pollard.selenium;

import org.jspecify.annotations.NullMarked;
