package org.proxlab.prove.internal.result;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.model.TheoremParameter;
import org.proxlab.prove.internal.translation.Translation;

/** The reasons why a verdict may mean less than its reader would think. */
final class Warnings {
    private Warnings() {}

    static List<String> of(ProverResult finding, @Nullable Translation translation) {
        Set<String> warnings = new LinkedHashSet<>(translation == null ? List.of() : translation.warnings());
        finding.stepwise().ifPresent(lines -> warnings.addAll(lines.warnings()));
        if (finding.file().borrowsItsId()) {
            warnings.add("this statement differs from the theorem that ships under its id,"
                    + " so the verdict says nothing about that one");
        }

        if (finding.vacuous()) {
            warnings.add("the hypotheses contradict each other, so any claim would follow");
        }
        for (TheoremParameter parameter : translation == null
                ? finding.file().script().parameters().stream()
                        .filter(let -> let.claimed() == null)
                        .toList()
                : translation.parameters()) {
            if (parameter.isOutOfRange()) {
                warnings.add(parameter.name() + " is outside its declared range " + parameter.rangeText()
                        + ", so the verdict is not about the theorem as stated");
            }
        }
        finding.file()
                .script()
                .roundedSettings()
                .forEach((name, set) -> set.roundings()
                        .forEach((constant, fraction) -> warnings.add("the value set for " + name + " is rounded: "
                                + constant + " is taken as " + Fractions.text(fraction))));
        return List.copyOf(warnings);
    }
}
