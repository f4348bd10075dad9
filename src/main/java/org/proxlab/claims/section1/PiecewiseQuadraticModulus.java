package org.proxlab.claims.section1;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.linear.Vectors;

/** A C¹ function with finitely many quadratic pieces is weakly convex: its modulus is the pieces' worst curvature. */
@Sharp
@Effort(tries = 300, searchSteps = 150)
final class PiecewiseQuadraticModulus extends Claim<PiecewiseQuadraticModulus.Instance> {
    /** Σ d_i x_i² / 2 + Σ c_j max(0, ⟨a_j, x⟩ - b_j)² / 2. */
    record Instance(double[] d, double[] c, double[][] a, double[] b, Chord chord) {
        double value(double[] x) {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += d[i] * x[i] * x[i] / 2;
            }
            for (int j = 0; j < c.length; j++) {
                sum += c[j] * Math.pow(excess(j, x), 2) / 2;
            }
            return sum;
        }

        double excess(int j, double[] x) {
            return Math.max(0, Vectors.dot(a[j], x) - b[j]);
        }

        /** Returns minus the least eigenvalue of the Hessian where the terms in the bit mask are active, or 0. */
        double modulusOfPiece(int active) {
            RealMatrix hessian = MatrixUtils.createRealDiagonalMatrix(d);
            for (int j = 0; j < c.length; j++) {
                RealVector normal = MatrixUtils.createRealVector(a[j]);
                hessian = hessian.add(normal.outerProduct(normal).scalarMultiply(c[j] * ((active >> j) & 1)));
            }
            return Math.max(
                    0,
                    -Arrays.stream(new EigenDecompositionSymmetric(hessian).getEigenvalues())
                            .min()
                            .orElseThrow());
        }

        double modulus() {
            return IntStream.range(0, 1 << c.length)
                    .mapToDouble(this::modulusOfPiece)
                    .max()
                    .orElseThrow();
        }

        double termSize() {
            double size = Vectors.maxNorm(d) * Math.pow(chord.size(), 2);
            for (int j = 0; j < c.length; j++) {
                size += Math.abs(c[j]) * Math.pow(Vectors.norm(a[j]) * chord.size() + Math.abs(b[j]), 2);
            }
            return size;
        }
    }

    PiecewiseQuadraticModulus() {
        super("Section 1");
    }

    @Override
    protected Instance instance(Draw draw) {
        int n = draw.integer("n", 1, 3);
        int walls = draw.integer("walls", 1, 3);
        return new Instance(
                draw.vector("d", n, 3),
                draw.vector("c", walls, 3),
                draw.matrix("a", walls, n, 2),
                draw.vector("b", walls, 2),
                Chord.draw(draw, n, 3));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, at::value, at.modulus());
    }

    private static Comparison compare(Instance at, ToDoubleFunction<double[]> f, double rho) {
        return at.chord.weaklyConvex(f, rho).summedFrom(at.termSize());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>(
                        "a kink between two pieces",
                        at -> compare(at, x -> at.value(x) - at.excess(0, x), at.modulus())),
                new Control<>("the modulus of one piece alone", at -> compare(at, at::value, at.modulusOfPiece(0))));
    }
}
