/**
 * The jqwik arbitraries that the properties share: numbers, operators, sets, maps and problems. Each meets
 * its hypotheses by construction, so a failure shrinks to a small case that still meets them.
 */
package org.proxlab.arbitraries;
