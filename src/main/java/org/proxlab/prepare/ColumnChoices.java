package org.proxlab.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.internal.NameLists;
import org.proxlab.models.regression.Loss;

/** What a {@link Preparation} has been told, with the names as the user gave them. */
record ColumnChoices(
        String response,
        Loss loss,
        @Nullable String positive,
        @Nullable String weights,
        List<List<String>> compositions,
        @Nullable Double pseudoCount,
        List<String> categories,
        List<String> unpenalised) {
    ColumnChoices withResponse(Loss loss, @Nullable String positive, @Nullable String weights) {
        return new ColumnChoices(response, loss, positive, weights, compositions, pseudoCount, categories, unpenalised);
    }

    ColumnChoices withCompositions(List<List<String>> compositions, @Nullable Double pseudoCount) {
        return new ColumnChoices(response, loss, positive, weights, compositions, pseudoCount, categories, unpenalised);
    }

    ColumnChoices withTerms(List<String> categories, List<String> unpenalised) {
        return new ColumnChoices(response, loss, positive, weights, compositions, pseudoCount, categories, unpenalised);
    }

    boolean isLogistic() {
        return loss.equals(Loss.logistic());
    }

    /** Refuses a choice that the others would leave without effect. */
    void check() {
        if (positive != null && !isLogistic()) {
            throw new IllegalArgumentException("--positive needs --loss logistic");
        }
        if (pseudoCount != null && compositions.isEmpty()) {
            throw new IllegalArgumentException("--pseudo-count needs --composition");
        }
    }

    /** Returns whatever could be the name of a column that these choices cannot do without. */
    Set<String> needed() {
        List<String> lists = new ArrayList<>(categories);
        lists.addAll(unpenalised);
        compositions.forEach(lists::addAll);
        List<String> names = new ArrayList<>(NameLists.parts(lists));
        Stream.of(response, weights).filter(Objects::nonNull).forEach(names::add);
        return Set.copyOf(names);
    }

    Set<String> asText() {
        List<String> names = new ArrayList<>(NameLists.parts(categories));
        if (positive != null) {
            names.add(response);
        }
        return Set.copyOf(names);
    }
}
