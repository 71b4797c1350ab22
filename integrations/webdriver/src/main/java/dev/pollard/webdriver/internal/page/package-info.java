/** What WebDriver asks of a page: finding elements, and their visibility, text, place and role. */
@NullMarked
package dev.pollard.webdriver.internal.page;

import org.jspecify.annotations.NullMarked;
