package org.proxlab.prove.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.VaryingPoint.Answer;
import org.proxlab.prove.internal.model.VaryingPoint.Image;
import org.proxlab.prove.internal.model.VaryingScalar.Call;
import org.proxlab.prove.internal.model.VaryingScalar.Product;

/** Points in the place of variables. */
public record Substitution(Map<Variable, Vector> values, Unknowns unknowns) {
    public Vector of(VaryingPoint point) {
        Vector sum = Vector.ZERO;
        StringBuilder text = new StringBuilder();
        for (Map.Entry<VaryingPoint.Part, Coefficient> term : point.terms().entrySet()) {
            Vector part = of(term.getKey());
            sum = unknowns.plus(sum, term.getValue(), part);
            text.append(Wording.plus(term.getValue(), Wording.grouped(unknowns.label(part))));
        }
        unknowns.describe(sum, Wording.sum(text));
        return sum;
    }

    Scalar of(VaryingScalar scalar) {
        Map<Term, Coefficient> sum = new LinkedHashMap<>();
        scalar.terms().forEach((part, weight) -> of(part).addTo(sum, weight));
        return new Scalar(sum);
    }

    /** Returns the text of the terms that depend on the variables. */
    String text(VaryingScalar scalar) {
        StringBuilder text = new StringBuilder();
        scalar.terms(Call.class)
                .forEach((call, weight) -> text.append(Wording.plus(
                        weight,
                        call.step() == null
                                ? Wording.call(call.function().name(), label(call.argument()))
                                : Wording.call(
                                        "envelope",
                                        call.function().name(),
                                        label(call.argument()),
                                        call.step().toString()))));
        scalar.terms(Product.class)
                .forEach((product, weight) -> text.append(
                        Wording.plus(weight, Wording.call("dot", label(product.left()), label(product.right())))));
        return Wording.sum(text);
    }

    private String label(VaryingPoint point) {
        return unknowns.label(of(point));
    }

    private Vector of(VaryingPoint.Part part) {
        if (part instanceof Image image) {
            Vector x = of(image.argument());
            return described(
                    image.map().apply(x, image.adjoint()), image.map().text(unknowns.label(x), image.adjoint()));
        }
        if (part instanceof Answer answer) {
            Vector x = of(answer.argument());
            return described(answer.map().apply(x), answer.text().apply(unknowns.label(x)));
        }
        return part instanceof VaryingPoint.Fixed fixed ? fixed.vector() : Objects.requireNonNull(values.get(part));
    }

    private Vector described(Vector point, String text) {
        unknowns.describe(point, text);
        return point;
    }

    private Scalar of(VaryingScalar.Part part) {
        if (part instanceof Call call) {
            Vector x = of(call.argument());
            return call.step() == null
                    ? call.function().value(x)
                    : call.function().envelope(x, call.step());
        }
        if (part instanceof Product product) {
            return unknowns.dot(of(product.left()), of(product.right()));
        }
        return ((VaryingScalar.Fixed) part).scalar();
    }
}
