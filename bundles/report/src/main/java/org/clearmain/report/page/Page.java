package org.clearmain.report.page;

import static j2html.TagCreator.b;
import static j2html.TagCreator.body;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.li;
import static j2html.TagCreator.link;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.style;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static j2html.TagCreator.ul;
import static java.nio.charset.StandardCharsets.UTF_8;

import j2html.tags.DomContent;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.clearmain.files.Release;
import org.clearmain.gis.Study;
import org.clearmain.report.draw.Display;
import org.clearmain.report.map.Atlas;
import org.clearmain.report.map.MapFigure;
import org.clearmain.task.Problem;
import org.jfree.chart.JFreeChart;

/** One report, built from top to bottom. */
public final class Page {
    private static final int CHART_WIDTH = 1072;

    private final Display display;
    private final String heading;
    private final Atlas atlas;
    private final List<DomContent> parts = new ArrayList<>();
    private boolean inMethod;

    /** A figure that matters enough to stand at the top. */
    public record Headline(String figure, String meaning) {}

    public Page(Display display, String heading, String subject) {
        this.display = display;
        this.heading = heading;
        atlas = new Atlas(display);
        parts.add(header(h1(heading), p(subject)));
    }

    /** What was found and what to do next, in two or three sentences that a manager could forward. */
    public Page answer(List<String> sentences) {
        return add(p(String.join(" ", sentences)).withClass("answer"));
    }

    public Page headlines(Headline... headlines) {
        return add(div(each(List.of(headlines), line -> div(b(line.figure()), text(line.meaning()))))
                .withClass("headlines"));
    }

    /** Says so, if a study's flows are estimated. */
    public Page resting(Study study) {
        study.estimate()
                .ifPresent(
                        estimate -> note(
                                estimate.disconnection()
                                        .map(display.units()::reword)
                                        .orElse(
                                                "Flows in the dashed mains are estimated from their layout, and their pressures are nominal. Use"
                                                        + " the figures to see where to look, and check any flow or pressure on site.")));
        return this;
    }

    /** Says so, if a study's model and inventory disagree about sizes. */
    public Page disputedSizes(Study study) {
        study.problems().stream()
                .filter(problem -> problem.code().matches("bore_(below|above)_size"))
                .map(Problem::message)
                .distinct()
                .map(display.units()::reword)
                .forEach(this::note);
        return this;
    }

    public Page section(String name) {
        return add(inMethod ? h3(name) : h2(name));
    }

    /** Starts the last part of a report, unless it has begun. Every later section is a part of it. */
    public Page method() {
        if (!inMethod) {
            add(h2("Method and checks").withClass("method"));
        }
        inMethod = true;
        return this;
    }

    public Page paragraph(String words) {
        return add(p(words));
    }

    /** A caution that the reader must not miss. */
    public Page note(String words) {
        return add(p(words).withClass("note"));
    }

    public Page list(List<String> items) {
        return add(ul(each(items, item -> li(item))));
    }

    /** A chart across the page, so many pixels high. */
    public Page chart(JFreeChart chart, int height, String caption) {
        return add(figure(
                Picture.of(
                        CHART_WIDTH,
                        height,
                        caption,
                        canvas -> chart.draw(canvas, new Rectangle2D.Double(0, 0, CHART_WIDTH, height))),
                figcaption(caption)));
    }

    /** The sections that end every report: what was assumed, and what was wrong. */
    public Page problems(List<Problem> problems) {
        ProblemLists.addTo(this, problems, display.units());
        return this;
    }

    public Page add(MapFigure map) {
        return add(atlas.add(map));
    }

    /** Adds a {@link Table} or anything else. */
    public Page add(DomContent content) {
        parts.add(content);
        return this;
    }

    public String render() {
        String script = atlas.isEmpty() ? "" : Atlas.script();
        DomContent head = head(
                meta().withCharset("utf-8"),
                meta().attr("http-equiv", "Content-Security-Policy").withContent(policy(script)),
                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                title(heading + " · Clearmain"),
                link().withRel("icon").withHref("data:,"),
                style(rawHtml(styleSheet() + (atlas.isEmpty() ? "" : Atlas.styleSheet()))));
        DomContent maps = atlas.isEmpty()
                ? each()
                : each(
                        script(rawHtml(atlas.data()))
                                .withType("application/json")
                                .withId("maps"),
                        script(rawHtml(script)));
        return "<!DOCTYPE html>\n"
                + html(
                                head,
                                body(
                                        each(parts, part -> part),
                                        footer("Made by Clearmain " + Release.VERSION + "."),
                                        maps))
                        .withLang("en")
                        .render();
    }

    /** Has the browser refuse any script but ours, and any request but for a base map that was offered. */
    private String policy(String script) {
        String policy = "default-src 'none'; base-uri 'none'; style-src 'unsafe-inline'; img-src data:";
        if (script.isEmpty()) {
            return policy;
        }
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
            return policy + display.tiles().map(tiles -> " " + tiles.origin()).orElse("") + "; script-src 'sha256-"
                    + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String styleSheet() {
        try (InputStream in = Page.class.getResourceAsStream("page.css")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
