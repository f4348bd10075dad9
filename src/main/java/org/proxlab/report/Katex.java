package org.proxlab.report;

import static org.proxlab.report.Html.tag;

import java.util.Base64;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** KaTeX, packed into the page so that mathematics is typeset offline. Without scripts a reader sees the TeX. */
final class Katex {
    /** The fonts that the notes use. The runnable jar holds no others. */
    private static final Set<String> FONTS = Set.of(
            "Main-Regular",
            "Main-Bold",
            "Math-Italic",
            "AMS-Regular",
            "Caligraphic-Regular",
            "Size1-Regular",
            "Size2-Regular",
            "Size3-Regular",
            "Size4-Regular");

    private static final Pattern FONT_FACE =
            Pattern.compile("(@font-face\\{[^}]*?src:)url\\((fonts/KaTeX_([\\w-]+)\\.woff2)\\)[^}]*}");

    private static final String TYPESET = """
            for (const code of document.querySelectorAll("code.language-math")) {
              const displayMode = code.parentNode.tagName === "PRE";
              const math = document.createElement(displayMode ? "div" : "span");
              katex.render(code.textContent, math, {displayMode, throwOnError: false});
              (displayMode ? code.parentNode : code).replaceWith(math);
            }""";

    private final String folder;

    Katex() {
        String version = Resources.text("/META-INF/maven/org.webjars.npm/katex/pom.properties")
                .replaceFirst("(?ms).*^version=(\\S+).*", "$1");
        this.folder = "/META-INF/resources/webjars/katex/" + version + "/";
    }

    /** Returns the style sheet with its fonts inside it. */
    String css() {
        return FONT_FACE.matcher(Resources.text(folder + "dist/katex.min.css")).replaceAll(this::embedded);
    }

    /** Returns the script, with its licence, that typesets all mathematics above it. */
    Html script() {
        return tag(
                "script",
                Html.trusted("/* KaTeX\n" + Resources.text(folder + "LICENSE") + "*/\n"
                        + Resources.text(folder + "dist/katex.min.js") + "\n" + TYPESET));
    }

    private String embedded(MatchResult fontFace) {
        if (!FONTS.contains(fontFace.group(3))) {
            return "";
        }
        String font = Base64.getEncoder().encodeToString(Resources.bytes(folder + "dist/" + fontFace.group(2)));
        return "$1url(data:font/woff2;base64," + font + ")}";
    }
}
