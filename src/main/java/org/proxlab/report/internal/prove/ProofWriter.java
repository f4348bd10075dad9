package org.proxlab.report.internal.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.proxlab.prove.internal.result.WrittenProof;

/** The words and the order of a written proof. Each kind of output says how its parts look. */
interface ProofWriter {
    Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}0-9_]*");

    /** A rule of the checker, as the difference of the two sides of its inequality. */
    record Gap(String name, String definition, String where) {}

    List<Gap> GAPS = List.of(
            new Gap(
                    "concave",
                    "(u, v, b) = u^b * (1 + b * (v / u - 1)) - v^b",
                    " for positive u and v if b is from 0 to 1"),
            new Gap(
                    "convex",
                    "(u, v, b) = v^b - u^b * (1 + b * (v / u - 1))",
                    " for positive u and v unless b is between 0 and 1"),
            new Gap("rising", "(u, v, b) = v^b - u^b", " if u, b and v - u are not"),
            new Gap("log_gap", "(u) = u - 1 - log(u)", ""),
            new Gap("exp_gap", "(t) = exp(t) - 1 - t", ""));

    void title(String title);

    void paragraph(String words);

    void claim(String relation);

    void inequalities(List<WrittenProof.Inequality> inequalities);

    void sum(List<String> terms);

    default void write(WrittenProof proof) {
        boolean explained = false;
        if (!proof.outline().isEmpty()) {
            paragraph(proof.outline());
        }
        for (WrittenProof.Step step : proof.steps()) {
            if (!step.title().isEmpty()) {
                title(step.title());
            }
            paragraph("We show that");
            claim(step.claim());
            if (!step.definitions().isEmpty()) {
                paragraph("For short, write");
                step.definitions().forEach(this::claim);
            }
            if (!step.inequalities().isEmpty()) {
                paragraph(explained ? "Add these lines with their weights:" : method(proof));
                explained = true;
                inequalities(step.inequalities());
            }
            String difference = "Take the larger side of the claim minus its smaller side"
                    + (step.inequalities().isEmpty() ? ". " : ", and subtract that sum. ");
            if (step.squaresOmitted()) {
                paragraph(difference + "What remains is a sum of squares that is too long to print."
                        + " The checker confirmed it by an exact factorisation.");
            } else if (step.squares().isEmpty()) {
                paragraph(difference + "Nothing remains.");
            } else {
                paragraph(difference + "What remains cannot be negative, since it is");
                sum(step.squares());
            }
            signs(step.signs());
        }
        List<Gap> gaps = GAPS.stream()
                .filter(gap -> proof.steps().stream()
                        .flatMap(step -> step.signs().stream())
                        .anyMatch(identity -> identity.equation().contains(gap.name() + "(")))
                .toList();
        for (Gap gap : gaps) {
            paragraph("Above, " + gap.name() + " stands for this gap, which is not negative" + gap.where() + ":");
            claim(gap.name() + gap.definition());
        }
    }

    private void signs(List<WrittenProof.Identity> identities) {
        List<String> where = null;
        for (WrittenProof.Identity identity : identities) {
            if (where == null) {
                paragraph("The signs follow from these identities, in each of which the right side shows its own:");
                where = List.of();
            }
            if (!identity.where().equals(where)) {
                where = identity.where();
                paragraph(where.isEmpty() ? "In all cases," : "Where " + String.join(" and ", where) + ",");
            }
            claim(identity.equation());
        }
    }

    /** Returns the reason for an inequality in pieces, telling its formulas from its words by the names that they use. */
    static <T> List<T> reason(
            WrittenProof.Inequality inequality, Function<String, T> words, Function<String, T> formula) {
        Set<String> names = NAME.matcher(inequality.statement())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
        List<T> pieces = new ArrayList<>();
        for (String term : WrittenProof.words(inequality.reason())) {
            String bare = term.replaceFirst("[,;:.]$", "");
            boolean isFormula = bare.matches(".*[\\[(|^#*/].*")
                    || ((bare.matches("\\p{L}") || names.contains(bare)) && !bare.matches("a|adjoint|sum|to"));
            if (!pieces.isEmpty()) {
                pieces.add(words.apply(" "));
            }
            pieces.add(isFormula ? formula.apply(bare) : words.apply(bare));
            pieces.add(words.apply(term.substring(bare.length())));
        }
        return pieces;
    }

    private static String method(WrittenProof proof) {
        boolean matrices = proof.steps().stream()
                .flatMap(step -> step.inequalities().stream())
                .anyMatch(inequality -> inequality.weight().size() > 1);
        return "Each line below is true of every instance. Multiply its larger side minus its smaller side (for an equation,"
                + " left minus right) by the weight before it, and add the results. That sum is not negative."
                + (matrices
                        ? " A line about every combination of some points is a quadratic form in their coefficients. Its"
                                + " weight is a positive semidefinite matrix, and the two are multiplied entry by entry."
                        : "");
    }
}
