package org.proxlab.report;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders the notes' Markdown for a page that stands alone, with GitHub's mathematics marked for {@link Katex}. */
final class Markdown {
    private final Set<String> anchors;
    private final Set<Node> inlineMathematics = new HashSet<>();
    private final Parser parser = Parser.builder().build();
    private final HtmlRenderer renderer = HtmlRenderer.builder()
            .escapeHtml(true)
            .attributeProviderFactory(context -> this::markMathematics)
            .build();

    /** Takes the ids that the page has, to which mentions and links will lead. */
    Markdown(Set<String> anchors) {
        this.anchors = anchors;
    }

    Html render(String markdown) {
        Node document = parser.parse(markdown);
        document.accept(new Adapter());
        return Html.trusted(renderer.render(document));
    }

    private void markMathematics(Node node, String tag, Map<String, String> attributes) {
        if (inlineMathematics.contains(node)) {
            attributes.put("class", "language-math");
        }
    }

    private final class Adapter extends AbstractVisitor {
        @Override
        public void visit(Code code) {
            if (code.getPrevious() instanceof Text before
                    && before.getLiteral().endsWith("$")
                    && code.getNext() instanceof Text after
                    && after.getLiteral().startsWith("$")) {
                before.setLiteral(before.getLiteral().replaceFirst("\\$$", ""));
                after.setLiteral(after.getLiteral().substring(1));
                inlineMathematics.add(code);
            } else if (anchors.contains(code.getLiteral()) && !(code.getParent() instanceof Link)) {
                Link link = new Link("#" + code.getLiteral(), null);
                code.insertBefore(link);
                link.appendChild(code);
            }
        }

        /** A link to a file of the repository would lead nowhere, so a source file is named instead. */
        @Override
        public void visit(Link link) {
            visitChildren(link);
            String target = link.getDestination();
            String anchor = target.substring(target.indexOf('#') + 1);
            if (anchors.contains(anchor)) {
                link.setDestination("#" + anchor);
            } else if (!target.startsWith("https://")) {
                while (link.getFirstChild() != null) {
                    link.insertBefore(link.getFirstChild());
                }
                if (target.endsWith(".java") || target.endsWith(".theorem")) {
                    link.insertBefore(new Text(" "));
                    link.insertBefore(new Code(target.replaceFirst(".*/org/proxlab/", "")));
                }
                link.unlink();
            }
        }
    }
}
