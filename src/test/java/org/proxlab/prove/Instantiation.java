package org.proxlab.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.RealMembers.Oracle;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.LinearSamples.Pair;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.UnknownMap;
import org.proxlab.prove.internal.model.UnknownOperator;
import org.proxlab.prove.internal.model.UnknownSubspace;

/** The numbers that a theorem's unknowns have when its functions, operators, maps and subspaces are real ones. */
final class Instantiation {
    /** A condition may fail by this share of its terms. An iterative prox is accurate to about 1e-9. */
    private static final double ROUNDING = 1e-7;

    /** The catalogue's shifts reach 1e3, and their rounding error is in a prox however small its argument is. */
    private static final double PROX_ERROR = 1e-11;

    /** Its weights reach 1e3 too, in each of several entries. */
    private static final double STEEPEST = 1e4;

    private final Implication theorem;
    private final int n;
    private final double[][] vectors;
    private final double[] errors;
    private final double[] values;

    /** Each unknown vector follows from earlier ones, or is a declared point. */
    private final Runnable[] definitions;

    /** Takes by name an {@link Oracle}, a matrix or a subspace for each member, and the declared points. */
    Instantiation(Implication theorem, int n, Map<String, Object> members, Function<String, double[]> points) {
        this.theorem = theorem;
        this.n = n;
        vectors = new double[theorem.vectorCount()][];
        values = new double[theorem.valueCount()];
        errors = new double[vectors.length];
        values[0] = 1;
        definitions = new Runnable[vectors.length];
        theorem.sampled(UnknownFunction.class).forEach(f -> defineImages(f.samples(), (Oracle) members.get(f.name())));
        theorem.sampled(UnknownOperator.class).forEach(t -> defineImages(t.samples(), (Oracle) members.get(t.name())));
        for (UnknownMap map : theorem.sampled(UnknownMap.class)) {
            RealMatrix matrix = (RealMatrix) members.get(map.name());
            defineOutputs(map.pairs(), matrix::operate);
            defineOutputs(map.adjointPairs(), matrix::preMultiply);
        }
        theorem.sampled(UnknownSubspace.class)
                .forEach(v -> defineOutputs(v.pairs(), ((Subspace) members.get(v.name()))::project));
        for (int i = 0; i < vectors.length; i++) {
            if (definitions[i] == null) {
                vectors[i] = points.apply(theorem.unknowns().vectorLabels().get(i));
            } else {
                definitions[i].run();
            }
        }
        for (UnknownFunction f : theorem.sampled(UnknownFunction.class)) {
            f.samples().forEach(sample -> defineValue(sample, (Oracle) members.get(f.name())));
        }
    }

    private void defineImages(List<Sample> samples, Oracle oracle) {
        for (Sample sample : samples) {
            int unknown = sample.image().lastUnknown();
            boolean fresh =
                    unknown >= 0 && sample.image().equals(Vector.unknown(unknown)) && definitions[unknown] == null;
            if (fresh && sample.origin() == Sample.Origin.PROX) {
                double mu = -sample.point().fraction(unknown).doubleValue();
                errors[unknown] = PROX_ERROR / mu;
                Vector argument =
                        sample.point().plus(sample.point().coefficient(unknown).negate(), sample.image());
                definitions[unknown] = () -> vectors[unknown] = Vectors.combine(
                        1 / mu, of(argument), -1 / mu, oracle.prox().apply(of(argument), mu));
            } else if (fresh && unknown > sample.point().lastUnknown()) {
                definitions[unknown] = () -> vectors[unknown] = oracle.image().apply(of(sample.point()));
            }
        }
    }

    private void defineOutputs(List<Pair> pairs, UnaryOperator<double[]> map) {
        for (Pair pair : pairs) {
            int unknown = pair.output().lastUnknown();
            definitions[unknown] = () -> vectors[unknown] = map.apply(of(pair.input()));
        }
    }

    /** A quadratic's later values are formulas and not unknowns. */
    private void defineValue(Sample sample, Oracle oracle) {
        if (sample.value().fractions().size() == 1
                && sample.value().fractions().keySet().iterator().next() instanceof Term.Value value) {
            values[value.index()] = oracle.value().applyAsDouble(of(sample.point()));
        }
    }

    /** Sets a declared number. */
    void set(String number, double value) {
        values[theorem.unknowns().valueLabels().indexOf(number)] = value;
    }

    double[] of(Vector vector) {
        double[] sum = new double[n];
        vector.fractions().forEach((unknown, factor) -> Vectors.addScaled(factor.doubleValue(), vectors[unknown], sum));
        return sum;
    }

    double[] point(String name) {
        return theorem.unknowns().namedPoints().entrySet().stream()
                .filter(named -> named.getValue().equals(name))
                .map(named -> of(named.getKey()))
                .findAny()
                .orElseThrow();
    }

    double of(Scalar scalar) {
        return scalar.fractions().entrySet().stream()
                .mapToDouble(term -> term.getValue().doubleValue() * of(term.getKey()))
                .sum();
    }

    private double of(Term term) {
        return term instanceof Term.Product product
                ? Vectors.dot(of(product.left()), of(product.right()))
                : values[((Term.Value) term).index()];
    }

    /** Returns a bound on the rounding error of {@link #of(Scalar)}. */
    double error(Scalar scalar) {
        return scalar.fractions().entrySet().stream()
                .mapToDouble(term -> Math.abs(term.getValue().doubleValue()) * error(term.getKey()))
                .sum();
    }

    private double error(Term term) {
        if (!(term instanceof Term.Product product)) {
            return ROUNDING * Math.abs(of(term)) + (term.equals(Term.ONE) ? 0 : STEEPEST * PROX_ERROR);
        }
        double left = error(product.left());
        double right = error(product.right());
        return left * Vectors.norm(of(product.right())) + right * Vectors.norm(of(product.left())) + left * right;
    }

    private double error(Vector vector) {
        return vector.fractions().entrySet().stream()
                .mapToDouble(term -> Math.abs(term.getValue().doubleValue())
                        * (ROUNDING * Vectors.norm(vectors[term.getKey()]) + errors[term.getKey()]))
                .sum();
    }

    /** Returns the keys of the members' and minimisers' conditions that do not hold. */
    List<String> brokenConditions() {
        List<String> broken = new ArrayList<>();
        for (Condition condition : theorem.conditions()) {
            double[][] matrix = new double[condition.size()][condition.size()];
            double error = 0;
            for (int i = 0; i < matrix.length; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix[i][j] = of(condition.matrix()[i][j]);
                    matrix[j][i] = matrix[i][j];
                    error += error(condition.matrix()[i][j]);
                }
            }
            double least = matrix.length == 1
                    ? matrix[0][0]
                    : Arrays.stream(new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix))
                                    .getEigenvalues())
                            .min()
                            .orElseThrow();
            boolean holds = Double.isFinite(error) && least >= -error && (!condition.equality() || least <= error);
            if (!holds && !condition.key().matches("(assume|min)\\(.*")) {
                broken.add(condition.key());
            }
        }
        return broken;
    }
}
