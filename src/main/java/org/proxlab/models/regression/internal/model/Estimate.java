package org.proxlab.models.regression.internal.model;

/** An intercept and coefficients, in the units of the given columns: the numbers that a user is shown. */
public record Estimate(double intercept, double[] coefficients) {}
