package org.proxlab.report;

import java.util.List;

/** An immutable piece of HTML or SVG. Any text that goes in is escaped, so a user's name cannot become markup. */
public final class Html {
    private final String tag;
    private final String attributes;
    private final String content;

    private Html(String tag, String attributes, String content) {
        this.tag = tag;
        this.attributes = attributes;
        this.content = content;
    }

    /** Returns an element. A child is another piece, a collection of children, or anything else as text. */
    public static Html tag(String name, Object... children) {
        StringBuilder content = new StringBuilder();
        append(List.of(children), content);
        return new Html(name, "", content.toString());
    }

    /** Returns the children side by side, with no element round them. */
    public static Html all(Object... children) {
        return tag("", children);
    }

    /** Returns markup as it is. Only for this library's own resources. */
    static Html trusted(String markup) {
        return new Html("", "", markup);
    }

    /** Returns this element with one more attribute. */
    public Html with(String attribute, Object value) {
        return new Html(tag, attributes + " " + attribute + "=\"" + escape(value.toString()) + "\"", content);
    }

    /** Returns this element with a CSS class; the page knows "good", "bad" and "muted". */
    public Html styled(String cssClass) {
        return with("class", cssClass);
    }

    /** Returns the markup. */
    @Override
    public String toString() {
        return tag.isEmpty() ? content : "<" + tag + attributes + ">" + content + "</" + tag + ">";
    }

    private static void append(Object child, StringBuilder out) {
        if (child instanceof Iterable<?> children) {
            children.forEach(each -> append(each, out));
        } else {
            out.append(child instanceof Html ? child : escape(child.toString()));
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
