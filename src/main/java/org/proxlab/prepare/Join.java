package org.proxlab.prepare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.io.Names;
import org.proxlab.io.TableFormat.Missing;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.frame.Column;
import org.proxlab.io.internal.frame.Frame;

/** Puts the rows of further files in the order of the main file's samples. No sample is lost without being named. */
final class Join {
    private Join() {}

    /** Returns all the frames with the same samples in the same order, and without their columns of names. */
    static List<Frame> of(Frame main, List<Frame> joined, Missing treatment) {
        List<Frame> frames = Stream.concat(Stream.of(main), joined.stream()).toList();
        joined.forEach(other -> requireOverlap(main, other));
        List<Map<String, Integer>> rowsByName =
                frames.stream().map(Join::rowsByName).toList();
        List<String> samples = new ArrayList<>(main.rowNames());
        for (int k = 1; k < frames.size(); k++) {
            Set<String> present = rowsByName.get(k).keySet();
            List<String> unused =
                    absent(frames.get(k).rowNames(), rowsByName.get(0).keySet());
            reportAbsent(absent(main.rowNames(), present), unused, main, frames.get(k), treatment);
            samples.retainAll(present);
        }
        if (samples.isEmpty()) {
            throw main.source().error("none of its samples is in every joined file");
        }
        return IntStream.range(0, frames.size())
                .mapToObj(k -> frames.get(k)
                        .rowsAt(samples.stream()
                                .mapToInt(rowsByName.get(k)::get)
                                .toArray())
                        .withoutKey())
                .toList();
    }

    private static void requireOverlap(Frame main, Frame other) {
        Set<String> theirs = Set.copyOf(other.rowNames());
        if (!Collections.disjoint(theirs, main.rowNames())) {
            return;
        }
        String remedy = "the names must be in the first column of each file, and spelt alike";
        if (!Collections.disjoint(theirs, columnNames(main))) {
            remedy = main.isTransposed() ? "leave out --transpose" : "give --transpose";
        } else if (!Collections.disjoint(Set.copyOf(main.rowNames()), columnNames(other))) {
            remedy = other.source().name() + " has one sample a column, so make it the main file, with --transpose";
        }
        throw new IllegalArgumentException(
                "no sample is in both " + firstSample(main) + " and " + firstSample(other) + "; " + remedy);
    }

    private static String firstSample(Frame frame) {
        return frame.source().name() + " (whose first is "
                + Names.quoted(frame.rowNames().get(0)) + ")";
    }

    private static List<String> columnNames(Frame frame) {
        return frame.columns().stream().map(Column::name).toList();
    }

    private static Map<String, Integer> rowsByName(Frame frame) {
        Map<String, Integer> rows = new LinkedHashMap<>();
        Map<String, String> repeated = new LinkedHashMap<>();
        List<String> names = frame.rowNames();
        for (int row = 0; row < names.size(); row++) {
            if (names.get(row).isEmpty()) {
                throw frame.source()
                        .error("the sample on " + frame.place(row)
                                + " has no name, which --join needs; name it or remove it");
            }
            Integer earlier = rows.putIfAbsent(names.get(row), row);
            if (earlier != null) {
                repeated.putIfAbsent(names.get(row), frame.place(earlier) + " and " + frame.place(row));
            }
        }
        if (!repeated.isEmpty()) {
            List<String> samples = List.copyOf(repeated.keySet());
            throw frame.source()
                    .error(count(samples) + (samples.size() == 1 ? " is" : " are") + " repeated: "
                            + NameSearch.listed(samples) + " (" + (samples.size() == 1 ? "" : "the first ") + "on "
                            + repeated.get(samples.get(0)) + "); --join needs each sample once");
        }
        return rows;
    }

    private static List<String> absent(List<String> samples, Set<String> present) {
        return samples.stream().filter(sample -> !present.contains(sample)).toList();
    }

    /** A sample of the main file that lacks its further columns is a row with missing values. */
    private static void reportAbsent(
            List<String> absent, List<String> unused, Frame main, Frame other, Missing treatment) {
        String missing = count(absent) + " of " + main.source().name();
        if (!absent.isEmpty() && treatment != Missing.DROP_ROW) {
            throw other.source()
                    .error(missing + (absent.size() == 1 ? " is" : " are") + " missing: " + NameSearch.listed(absent)
                            + (unused.isEmpty() ? "" : ", while only this file has " + NameSearch.listed(unused))
                            + "; correct the names, or leave out such samples with --drop-missing");
        }
        if (!absent.isEmpty()) {
            other.source().notice("left out " + missing + " that this file lacks: " + NameSearch.listed(absent));
        }
        if (!unused.isEmpty()) {
            other.source()
                    .notice("left out " + count(unused) + " that "
                            + main.source().name() + " lacks: " + NameSearch.listed(unused));
        }
    }

    private static String count(List<String> samples) {
        return samples.size() + (samples.size() == 1 ? " sample" : " samples");
    }
}
