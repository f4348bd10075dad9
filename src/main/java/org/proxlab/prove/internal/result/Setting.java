package org.proxlab.prove.internal.result;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One {@code --set}: a parameter with each value that it is to take, as a constant of the language. */
record Setting(String name, List<String> values) {
    static final int MOST_COMBINATIONS = 10_000;

    private static final Pattern RANGE = Pattern.compile("\\s*(-?[0-9]{1,9})\\s*\\.\\.\\s*(-?[0-9]{1,9})\\s*");

    /** Reads {@code N=8}, {@code N=1..8} or {@code step=1,3/2,2}. A list may hold ranges. */
    static Setting parse(String assignment) {
        String[] parts = assignment.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw new IllegalArgumentException("--set takes NAME=VALUE, as in --set N=8, not \"" + assignment + "\"");
        }
        String name = Normalizer.normalize(parts[0].strip(), Normalizer.Form.NFKC);
        return new Setting(
                name,
                items(parts[1]).stream()
                        .flatMap(item -> values(name, item).stream())
                        .distinct()
                        .toList());
    }

    /** Splits at the commas that are outside brackets, so that min(1, 2) is one value. */
    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            char character = list.charAt(i);
            depth += "([".indexOf(character) >= 0 ? 1 : ")]".indexOf(character) >= 0 ? -1 : 0;
            if (character == ',' && depth == 0) {
                items.add(list.substring(start, i));
                start = i + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }

    private static List<String> values(String name, String item) {
        if (!item.contains("..")) {
            return List.of(item.strip());
        }
        String refusal = "cannot set " + name + " to '" + item + "': ";
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) {
            throw new IllegalArgumentException(
                    refusal + "a range takes two whole numbers, as in 1..8; list other values, as in 0.5,1,1.5");
        }
        int low = Integer.parseInt(range.group(1));
        int high = Integer.parseInt(range.group(2));
        if (low > high) {
            throw new IllegalArgumentException(refusal + "this range is empty; write its lower end first");
        }
        if (high - low >= MOST_COMBINATIONS) {
            throw new IllegalArgumentException(refusal + "a range may have at most " + MOST_COMBINATIONS + " values");
        }
        return IntStream.rangeClosed(low, high).mapToObj(Integer::toString).toList();
    }
}
