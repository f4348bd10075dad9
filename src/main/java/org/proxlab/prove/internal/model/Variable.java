package org.proxlab.prove.internal.model;

/** Stands for any point: the argument of a definition, the unknown of an implicit step, or one after {@code for all}. */
public final class Variable implements VaryingPoint.Part {}
