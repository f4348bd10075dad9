package org.proxlab.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pages of proofs-notes, cut into one note a claim. All text is Markdown. */
final class Notes {
    private static final String FOLDER = "/proofs-notes/";
    private static final String INDEX = "README.md";
    private static final String REMARKS = "remarks.md";
    private static final Pattern SECTION = Pattern.compile("(?m)^## ");
    private static final Pattern DISCUSSION = Pattern.compile("(?m)^(?=\\*\\*(Idea|Check)\\b)");
    private static final Pattern REPAIR = Pattern.compile("(?m)^(?=\\*\\*Repair\\b)");
    private static final Pattern PICTURE = Pattern.compile("(?ms)^!\\[.*?\n\n(.*?)\n\n");

    /**
     * A page of notes.
     *
     * @param notation what it says before its first note
     */
    record Subject(String title, String notation) {}

    /**
     * What is written about one claim.
     *
     * @param statement the statement with its hypotheses and, for an erratum, the counterexample
     * @param caption what the picture of an erratum shows
     * @param repair how an erratum is put right
     * @param discussion the idea of the proof, the check, its limits and its code
     */
    record Note(Subject subject, String statement, String caption, String repair, String discussion) {}

    private final Map<String, Note> byId = new HashMap<>();
    private String remarks = "";

    Notes() {
        for (String page : Resources.siblingsOf(FOLDER + INDEX)) {
            if (page.equals(REMARKS)) {
                remarks = afterFirstLine(Resources.text(FOLDER + page).replace("\r", ""));
            } else if (page.endsWith(".md") && !page.equals(INDEX)) {
                add(Resources.text(FOLDER + page).replace("\r", ""));
            }
        }
    }

    /** Returns the page of gaps, loose constants and typos, without its title. */
    String remarks() {
        return remarks;
    }

    /** Returns the note on a claim; a reviewer's own claim has none. */
    Optional<Note> on(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    private void add(String page) {
        String[] sections = SECTION.split(page, -1);
        Subject subject = new Subject(firstLine(sections[0]).replace("# ", ""), afterFirstLine(sections[0]));
        for (int i = 1; i < sections.length; i++) {
            Matcher picture = PICTURE.matcher(afterFirstLine(sections[i]));
            String caption = picture.find() ? picture.group(1) : "";
            List<String> atDiscussion = cut(picture.replaceFirst(""), DISCUSSION);
            List<String> atRepair = cut(atDiscussion.get(0), REPAIR);
            byId.put(
                    firstLine(sections[i]),
                    new Note(subject, atRepair.get(0), caption, atRepair.get(1), atDiscussion.get(1)));
        }
    }

    /** Returns the text before the first match, and the rest. */
    private static List<String> cut(String text, Pattern place) {
        String[] parts = place.split(text, 2);
        return List.of(parts[0], parts.length > 1 ? parts[1] : "");
    }

    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("").strip();
    }

    private static String afterFirstLine(String text) {
        return text.substring(text.indexOf('\n') + 1).strip();
    }
}
