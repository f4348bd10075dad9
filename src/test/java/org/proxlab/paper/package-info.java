/**
 * The paper as tests; {@code mvn test -Dgroups=paper} runs them alone. Each of the 16 numbered results has a class that
 * states its conclusion as a jqwik property, with the library on one side and {@code oracles} on the other.
 * {@code ClaimsTest} runs the claims of the main sources, which also cover the steps of the proofs and the errata.
 */
package org.proxlab.paper;
