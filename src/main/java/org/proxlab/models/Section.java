package org.proxlab.models;

/** The part of a {@link Region}'s work that depends on its shape. The region has checked the arguments. */
interface Section {
    void project(double[] x, double[] out);

    double[] maximiser(double[] direction);

    double support(double[] direction);

    double[] centre();

    double radius();
}
