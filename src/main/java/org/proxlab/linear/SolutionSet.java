package org.proxlab.linear;

import org.proxlab.internal.ExplicitEquations;

/** The solutions of a consistent system of linear equations; with no equations, the whole space. */
record SolutionSet(int ambientDimension, double[][] rows, double[] rhs, OrthonormalRows equations)
        implements Subspace, ExplicitEquations {
    @Override
    public int dimension() {
        return ambientDimension - equations.rows().length;
    }

    @Override
    public void project(double[] x, double[] out) {
        removeNormalParts(x, 1, out);
    }

    @Override
    public void projectDirection(double[] direction, double[] out) {
        removeNormalParts(direction, 0, out);
    }

    private void removeNormalParts(double[] x, double levelWeight, double[] out) {
        Vectors.copy(Require.length("x", x, ambientDimension), Require.length("out", out, ambientDimension));
        double[][] normals = equations.rows();
        for (int i = 0; i < normals.length; i++) {
            Vectors.addScaled(levelWeight * equations.levels()[i] - Vectors.dot(normals[i], out), normals[i], out);
        }
    }

    @Override
    public String toString() {
        return "Subspace[dimension " + dimension() + " in R^" + ambientDimension + "]";
    }
}
