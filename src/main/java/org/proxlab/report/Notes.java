package org.proxlab.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pages of proofs-notes, cut into one note a claim. All text is Markdown. */
final class Notes {
    private static final String FOLDER = "/proofs-notes/";
    private static final String INDEX = "README.md";
    private static final String ERRATA = "errata.md";
    private static final Pattern SECTION = Pattern.compile("(?m)^## ");
    private static final Pattern DISCUSSION = Pattern.compile("(?m)^(?=\\*\\*Idea\\b)");

    /**
     * A page of notes.
     *
     * @param notation what it says before its first note
     */
    record Subject(String title, String notation) {}

    /**
     * What is written about one claim.
     *
     * @param statement the statement with its hypotheses
     * @param discussion the idea of the proof, the check, its limits and its code
     */
    record Note(Subject subject, String statement, String discussion) {}

    private final Map<String, Note> byId = new HashMap<>();
    private String errata = "";

    Notes() {
        for (String page : Resources.siblingsOf(FOLDER + INDEX)) {
            if (page.equals(ERRATA)) {
                errata = afterFirstLine(Resources.text(FOLDER + page));
            } else if (page.endsWith(".md") && !page.equals(INDEX)) {
                add(Resources.text(FOLDER + page));
            }
        }
    }

    /** Returns the errata page without its title. */
    String errata() {
        return errata;
    }

    /** Returns the note on a claim; a reviewer's own claim has none. */
    Optional<Note> on(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    private void add(String page) {
        String[] sections = SECTION.split(page, -1);
        Subject subject = new Subject(firstLine(sections[0]).replace("# ", ""), afterFirstLine(sections[0]));
        for (int i = 1; i < sections.length; i++) {
            String[] parts = DISCUSSION.split(afterFirstLine(sections[i]), 2);
            byId.put(firstLine(sections[i]), new Note(subject, parts[0], parts.length > 1 ? parts[1] : ""));
        }
    }

    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("").strip();
    }

    private static String afterFirstLine(String text) {
        return text.substring(text.indexOf('\n') + 1).strip();
    }
}
