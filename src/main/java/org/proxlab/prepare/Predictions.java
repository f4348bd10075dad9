package org.proxlab.prepare;

import java.util.List;
import org.proxlab.internal.Records;

/**
 * One prediction for each row, in the order of the main file.
 *
 * @param rows the name of each row, or where the file has none, its number from 1
 * @param values the predicted response, or under the logistic loss the probability of 1
 */
public record Predictions(List<String> rows, double[] values) {
    @Override
    public String toString() {
        return Records.toString(this);
    }
}
