/** Old members that sites still use without testing for them. */
@NullMarked
package dev.pollard.webapi.legacy;

import org.jspecify.annotations.NullMarked;
