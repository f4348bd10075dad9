package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.List;

/**
 * A proof set out for a reader. Every formula is a text in the theorem language, so a weight or an index may be a number
 * or an expression such as {@code (k + 1) / (2 * L)}. No verdict depends on it.
 *
 * @param outline how the steps fit together; empty if that needs no words
 */
public record WrittenProof(String outline, List<Step> steps) {
    public WrittenProof(List<Step> steps) {
        this("", steps);
    }

    /** Splits prose at the spaces that are neither inside brackets nor beside an operator, so that a formula is one word. */
    public static List<String> words(String prose) {
        List<String> words = new ArrayList<>();
        String word = "";
        for (String piece : prose.split("(?<![-+*/]) (?![-+*/] )", -1)) {
            word = word.isEmpty() ? piece : word + " " + piece;
            if (word.replaceAll("[^(\\[]", "").length()
                    <= word.replaceAll("[^)\\]]", "").length()) {
                words.add(word);
                word = "";
            }
        }
        if (!word.isEmpty()) {
            words.add(word);
        }
        return words;
    }

    /**
     * One identity: the larger side of the claim minus its smaller side is the weighted inequalities plus the squares.
     *
     * @param title such as "The first pass"; empty if the proof has one step
     * @param definitions equations that give short names to points
     * @param squares terms that cannot be negative, each with its weight, as in {@code L / 2 * |x - y|^2}
     * @param squaresOmitted whether squares remain that are too long to show; the list is then empty
     * @param signs why the weights and the constant are not negative, where that is not plain to see
     */
    public record Step(
            String title,
            String claim,
            List<String> definitions,
            List<Inequality> inequalities,
            List<String> squares,
            boolean squaresOmitted,
            List<Identity> signs) {
        public Step(
                String title,
                String claim,
                List<Inequality> inequalities,
                List<String> squares,
                boolean squaresOmitted) {
            this(title, claim, List.of(), inequalities, squares, squaresOmitted, List.of());
        }

        Step titled(String words) {
            return new Step(words, claim, definitions, inequalities, squares, squaresOmitted, signs);
        }
    }

    /**
     * An equation whose right side shows the sign of its left.
     *
     * @param where the inequalities under which it is used; mostly none
     */
    public record Identity(List<String> where, String equation) {}

    /**
     * An inequality or an equation that is true of every instance.
     *
     * @param reason says in words where it comes from
     * @param weight the rows of a square matrix, which mostly has one entry
     */
    public record Inequality(String reason, String statement, List<List<String>> weight) {
        public Inequality(String reason, String statement, String weight) {
            this(reason, statement, List.of(List.of(weight)));
        }
    }
}
