package org.clearmain.gis.impact.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.Contacts;
import org.clearmain.gis.impact.Findings;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.gis.impact.ImpactStretch;
import org.clearmain.gis.impact.Source;
import org.clearmain.gis.stretch.Stretches;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.impact.Impact;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.MainImpact;
import org.clearmain.impact.PeopleRanges;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** An assessment of impact, laid on its study. Immutable. */
final class MappedImpact implements ImpactMap {
    private final Study study;
    private final Impact impact;
    private final List<CohortRate> rates;
    private final List<Source> sources;
    private final List<Source> ranked;
    private final PeopleRanges ranges;
    private final Findings findings;
    private final Optional<Contacts> contacts;
    private final Layer mains;
    private final Layer nodes;
    private final Layer incidents;
    private final List<Problem> problems;

    /** Takes the log of the assessment. */
    MappedImpact(Study study, Impact impact, List<CohortRate> rates, Optional<Contacts> contacts, ProblemLog log) {
        this.study = study;
        this.impact = impact;
        this.rates = rates;
        this.contacts = contacts;
        sources = sourcesOf(impact);
        ranked = sources.stream()
                .filter(source -> source.figures().isPresent())
                .sorted(Comparator.comparingDouble((Source source) -> -source.peoplePerKilometre())
                        .thenComparing(source -> source.id(study)))
                .toList();
        ranges = impact.ranges(main -> study.basis(main).equals(Optional.of(Basis.ESTIMATED)));
        findings = new Findings(study, impact, sources, ranges.whole());
        log.report(Problem.info("incident_sizes", findings.assumptions()));
        ImpactLayers layers = new ImpactLayers(study, impact);
        mains = layers.mains(sources, ranked, this::rangeOf, log);
        nodes = layers.nodes();
        incidents = layers.incidents();
        problems = Stream.concat(study.problems().stream(), log.problems().stream())
                .toList();
    }

    private static List<Source> sourcesOf(Impact impact) {
        Pairing pairing = impact.pairing();
        return Stream.concat(
                        IntStream.range(0, pairing.pipes().size())
                                .mapToObj(main -> new Source(
                                        OptionalInt.of(main),
                                        pairing.ofPipe(main).stream()
                                                .map(Pair::link)
                                                .toList(),
                                        impact.ofMain(main))),
                        impact.unlisted().entrySet().stream()
                                .map(pipe -> new Source(
                                        OptionalInt.empty(), List.of(pipe.getKey()), Optional.of(pipe.getValue()))))
                .toList();
    }

    @Override
    public Study study() {
        return study;
    }

    @Override
    public Impact impact() {
        return impact;
    }

    @Override
    public List<Source> sources() {
        return sources;
    }

    @Override
    public List<ImpactStretch> stretches() {
        return stretches(ranked.stream()
                        .filter(source -> source.peoplePerKilometre() > 0)
                        .toList())
                .stream()
                .sorted(Comparator.comparingDouble(stretch -> -stretch.figures().peoplePerKilometre()))
                .toList();
    }

    @Override
    public List<ImpactStretch> stretches(List<Source> some) {
        IntStream listed = some.stream().flatMapToInt(source -> source.main().stream());
        return Stream.concat(
                        Stretches.of(study, listed)
                                .map(stretch -> summed(
                                        units -> stretch.describe(study, units),
                                        stretch.mains().stream()
                                                .map(sources::get)
                                                .toList())),
                        some.stream()
                                .filter(source -> source.main().isEmpty())
                                .map(source -> summed(
                                        units -> "Link " + source.id(study) + ", in the model only", List.of(source))))
                .toList();
    }

    private static ImpactStretch summed(Function<DisplayUnits, String> name, List<Source> pieces) {
        return new ImpactStretch(
                name,
                pieces,
                MainImpact.sum(pieces.stream()
                        .flatMap(piece -> piece.figures().stream())
                        .toList()));
    }

    @Override
    public List<CohortRate> rates() {
        return rates;
    }

    @Override
    public Findings findings() {
        return findings;
    }

    @Override
    public Optional<PeopleRanges.Range> rangeOf(Source source) {
        return source.figures()
                .map(figures -> source.main().isPresent()
                        ? ranges.byMain().getOrDefault(source.main().getAsInt(), PeopleRanges.Range.NONE)
                        : ranges.byUnlistedLink().getOrDefault(source.links().get(0), PeopleRanges.Range.NONE));
    }

    @Override
    public Optional<Contacts> contacts() {
        return contacts;
    }

    @Override
    public Layer mains() {
        return mains;
    }

    @Override
    public Layer nodes() {
        return nodes;
    }

    @Override
    public Layer incidents() {
        return incidents;
    }

    @Override
    public SortedMap<Integer, Double> reachOf(Source source) {
        SortedMap<Integer, Double> chances = new TreeMap<>();
        Map<Integer, Double> shares = sharesOf(source);
        double solved = 0;
        for (Impact.Tried tried : impact.incidents()) {
            double chance = tried.incident().causes().stream()
                    .mapToDouble(cause -> cause.share() * shares.getOrDefault(cause.link(), 0.0))
                    .sum();
            if (chance > 0
                    && tried.incident().kind() == IncidentKind.BURST
                    && tried.outcome().failure().isEmpty()) {
                solved += chance;
                affected(tried).forEach(node -> chances.merge(node, chance, Double::sum));
            }
        }
        double whole = solved;
        chances.replaceAll((node, chance) -> chance / whole);
        return chances;
    }

    @Override
    public Map<Source, Double> threatsTo(int node) {
        double[] perBurst =
                new double[study.pairing().hydraulics().network().links().size()];
        impact.incidents().stream()
                .filter(tried -> affected(tried).anyMatch(reached -> reached == node))
                .flatMap(tried -> tried.incident().causes().stream())
                .forEach(cause -> perBurst[cause.link()] += cause.share());
        Map<Source, Double> threats = new LinkedHashMap<>();
        ranked.stream()
                .map(source -> Map.entry(
                        source,
                        source.figures().orElseThrow().burstsPerYear()
                                * sharesOf(source).entrySet().stream()
                                        .mapToDouble(link -> link.getValue() * perBurst[link.getKey()])
                                        .sum()))
                .filter(threat -> threat.getValue() > 0)
                .sorted(Comparator.comparingDouble(threat -> -threat.getValue()))
                .forEachOrdered(threat -> threats.put(threat.getKey(), threat.getValue()));
        return threats;
    }

    @Override
    public Layer reachLayer(SortedMap<Integer, Double> reach) {
        return new ImpactLayers(study, impact).reach(reach);
    }

    @Override
    public Layer threatLayer(Map<Source, Double> threats) {
        return new ImpactLayers(study, impact).threats(threats);
    }

    private IntStream affected(Impact.Tried tried) {
        return tried.outcome().nodesAbove(impact.options().limit());
    }

    /** By link, the share of a source's length that lies along it. */
    private Map<Integer, Double> sharesOf(Source source) {
        if (source.main().isEmpty()) {
            return Map.of(source.links().get(0), 1.0);
        }
        Pairing pairing = study.pairing();
        double length = source.figures().map(MainImpact::length).orElse(0.0);
        return pairing.ofPipe(source.main().getAsInt()).stream()
                .filter(pair -> length > 0)
                .collect(Collectors.toMap(
                        Pair::link,
                        pair -> pairing.share(pair) * pairing.link(pair).length() / length));
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public Output output() {
        Output output = Output.of("impact", study, impact.options().walls().date())
                .withLayer(mains)
                .withLayer(nodes)
                .withLayer(incidents)
                .withProblems(problems)
                .withOptions(
                        Map.of("limit", Figures.significant(impact.options().limit(), 6) + " NTU"));
        return contacts.map(Contacts::layer).map(output::withLayer).orElse(output);
    }
}
