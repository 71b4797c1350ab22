/**
 * Script's <a href="https://fetch.spec.whatwg.org/#fetch-api">{@code fetch}</a> and its classes.
 */
@NullMarked
package dev.pollard.webapi.fetchapi;

import org.jspecify.annotations.NullMarked;
