package org.proxlab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a note into plain ASCII for a terminal. It knows the TeX that the errata use. */
final class PlainText {
    private static final int WIDTH = 110;

    /** Stands for a space inside a formula until the lines are broken. */
    private static final String UNBREAKABLE = "\u00a0";

    private static final Pattern FORMULA = Pattern.compile("\\$`(.*?)`\\$");
    private static final List<Map.Entry<String, String>> TEX = List.of(
            Map.entry("\\|", "|"),
            Map.entry("\\,", " "),
            Map.entry("\\le", "<="),
            Map.entry("\\ge", ">="),
            Map.entry("\\cdot", "*"),
            Map.entry("\\nabla", "grad"),
            Map.entry("\\varphi", "phi"),
            Map.entry("\\infty", "infinity"),
            Map.entry("\\widetilde C", "C~"),
            Map.entry("\\mathbb ", ""),
            Map.entry("\\mathrm{prox}", "prox"),
            Map.entry("\\lbrace ", "{"),
            Map.entry("\\rbrace", "}"));

    private PlainText() {}

    /** Returns the lines of the text, each paragraph broken to the width of a terminal. */
    static List<String> lines(String markdown) {
        String text = FORMULA.matcher(markdown)
                .replaceAll(formula -> Matcher.quoteReplacement(formula(formula.group(1))))
                .replaceAll("\\[([^\\[\\]]*)]\\(\\S+?\\)", "$1")
                .replace("**", "")
                .replace("`", "");
        return Stream.of(text.strip().split("\n\n|\n(?=\\d+\\. )"))
                .flatMap(PlainText::wrapped)
                .toList();
    }

    private static String formula(String tex) {
        String text = tex.replaceAll("([_^])\\{(\\w+)}", "$1$2").replaceAll("([_^])\\{([^}]*)}", "$1($2)");
        for (Map.Entry<String, String> command : TEX) {
            text = text.replace(command.getKey(), command.getValue());
        }
        // What is left, such as \alpha or \min, reads well without its backslash.
        return text.replaceAll("(?<=\\w)\\\\", " ").replace("\\", "").replaceAll(" +", UNBREAKABLE);
    }

    private static Stream<String> wrapped(String paragraph) {
        List<String> lines = new ArrayList<>();
        String indent = Character.isDigit(paragraph.charAt(0)) ? "  " : "";
        StringBuilder line = new StringBuilder(indent);
        for (String word : paragraph.split("\\s+", -1)) {
            if (line.length() + word.length() > WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(indent + "   ");
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString());
        return lines.stream().map(each -> each.replace(UNBREAKABLE, " ").stripTrailing());
    }
}
