package org.proxlab.laws;

/** The language in which a counterexample is written out as a test. */
public enum Language {
    /** Statements for a JUnit test. */
    JAVA,
    /** Statements for a pytest function, with NumPy. */
    PYTHON,
    /** Statements in base R. */
    R,
    /** The requests of the line protocol, for an operator in any other language. */
    PROTOCOL
}
